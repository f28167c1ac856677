import type { CSSProperties, ReactNode } from 'react';
import styles from './avatar.module.css';

const CELL = 20;
const CORNERS = [
  [0, 0],
  [CELL, 0],
  [0, CELL],
  [CELL, CELL],
] as const;

/** 32-bit FNV-1a. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  }
  return state >>> 0;
}

interface AvatarProps {
  /** The same seed, usually an address, always draws the same picture. */
  seed: string;
  /** In pixels. */
  size?: number;
}

/** Four quarter circles, turned and coloured by the seed. Decorative: put a name beside it. */
export function Avatar({ seed, size = 40 }: AvatarProps): ReactNode {
  const bits = hash(seed);
  const hue = bits % 360;
  const inks = [`oklch(0.5 0.1 ${hue})`, `oklch(0.72 0.12 ${hue + 45})`];
  return (
    <svg aria-hidden viewBox="0 0 40 40" width={size} height={size} className={styles.avatar}>
      <rect width="40" height="40" fill={`oklch(0.92 0.04 ${hue})`} />
      {CORNERS.map(([x, y], index) => {
        const cellBits = bits >>> (12 + index * 4);
        return (
          <path
            key={index}
            d="M0 0h20A20 20 0 0 1 0 20z"
            fill={inks[(index + (index >> 1) + (bits >>> 30)) % 2]}
            transform={`translate(${x} ${y}) rotate(${(cellBits % 4) * 90} 10 10)`}
          />
        );
      })}
    </svg>
  );
}

/** Washes the top of the card inside it with the colours of the seed's `Avatar`. */
export function Tinted({ seed, children }: { seed: string; children: ReactNode }): ReactNode {
  const hue = hash(seed) % 360;
  const wash = `linear-gradient(172deg, oklch(0.72 0.13 ${hue} / 0.2), oklch(0.72 0.12 ${hue + 45} / 0.08) 4rem, transparent 8rem)`;
  return (
    <div className={styles.tinted} style={{ '--wash': wash } as CSSProperties}>
      {children}
    </div>
  );
}
