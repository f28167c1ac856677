import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** Black on white in both themes, since not every scanner reads the reverse. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      style={{ width: '17rem', height: '17rem' }}
    >
      <rect width={size} height={size} rx={2} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}
