import type { ReactNode } from 'react';
import { seriesToken, type Tone } from '../styles/tone.ts';
import styles from './bars.module.css';

function toWidth(fraction: number): string {
  return `${Math.min(Math.max(fraction || 0, 0), 1) * 100}%`;
}

interface ProgressBarProps {
  label: string;
  /** From 0 to 1. */
  fraction: number;
  tone?: Tone;
  /** Captions under the two ends of the bar. */
  start?: ReactNode;
  end?: ReactNode;
}

export function ProgressBar({
  label,
  fraction,
  tone = 'accent',
  start,
  end,
}: ProgressBarProps): ReactNode {
  const width = toWidth(fraction);
  return (
    <div className={styles.bar}>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={Math.floor(parseFloat(width))}
        className={styles.track}
      >
        <div className={styles.fill} data-tone={tone} style={{ width }} />
      </div>
      {(start ?? end) && (
        <div className={styles.captions}>
          <span>{start}</span>
          <span>{end}</span>
        </div>
      )}
    </div>
  );
}

interface ShareBarProps {
  label: ReactNode;
  /** The share in words, such as "62%". */
  value: ReactNode;
  /** From 0 to 1. */
  fraction: number;
  /** Quieter text beside the value. */
  detail?: ReactNode;
  /** Picks the colour; the same index has the same colour in a chart. */
  series?: number;
}

/** One part of a whole, such as an outcome's share of a pot. */
export function ShareBar({ label, value, fraction, detail, series = 0 }: ShareBarProps): ReactNode {
  return (
    <div className={styles.bar}>
      <div className={styles.legend}>
        <span className={styles.label}>{label}</span>
        {detail && <span className={styles.detail}>{detail}</span>}
        <strong>{value}</strong>
      </div>
      <div className={styles.track}>
        <div
          className={styles.fill}
          style={{ width: toWidth(fraction), background: `var(${seriesToken(series)})` }}
        />
      </div>
    </div>
  );
}
