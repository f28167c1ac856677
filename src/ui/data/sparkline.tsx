import type { ReactNode } from 'react';
import type { Tone } from '../styles/tone.ts';

const [WIDTH, HEIGHT, MARGIN] = [64, 24, 2];

/** The shape of two or more values, evenly spaced. Decorative: put the figure beside it. */
export function Sparkline({ values, tone }: { values: number[]; tone: Tone }): ReactNode {
  const low = Math.min(...values);
  const range = Math.max(...values) - low;
  const points = values.map((value, index) => {
    const height = range === 0 ? 0.5 : (value - low) / range;
    const x = MARGIN + (index / (values.length - 1)) * (WIDTH - 2 * MARGIN);
    return `${x.toFixed(1)},${(HEIGHT - MARGIN - height * (HEIGHT - 2 * MARGIN)).toFixed(1)}`;
  });
  return (
    <svg aria-hidden width={WIDTH} height={HEIGHT} data-tone={tone}>
      <polyline
        points={points.join(' ')}
        fill="none"
        stroke="var(--tone)"
        strokeWidth="1.75"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
