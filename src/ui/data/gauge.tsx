import type { ReactNode } from 'react';
import styles from './gauge.module.css';

/** A little over half of a circle, open at the bottom for the caption. */
const ARC = 'M4.7 38.3A28 28 0 1 1 59.3 38.3';

interface GaugeProps {
  /** From 0 to 1. */
  fraction: number;
  /** The share in words, such as "62%". */
  value: string;
  /** One short word under it. */
  caption: string;
}

export function Gauge({ fraction, value, caption }: GaugeProps): ReactNode {
  return (
    <div className={styles.gauge}>
      <svg aria-hidden viewBox="0 0 64 50" className={styles.dial}>
        <path d={ARC} stroke="var(--line)" />
        {fraction > 0 && (
          <path d={ARC} pathLength={1} strokeDasharray={`${fraction} 2`} stroke="var(--series-0)" />
        )}
      </svg>
      <strong className={styles.value}>{value}</strong>{' '}
      <span className={styles.caption}>{caption}</span>
    </div>
  );
}
