import type { ReactNode } from 'react';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { type Progress, progressOf } from '../wording.ts';
import { type CommitmentProps, Milestone } from './commitment-parts.tsx';
import styles from './time-progress.module.css';

/** More would be too thin to tell apart on a phone. */
const MAX_MARKS = 30;

const UNKNOWN: Partial<Progress> = {};

/** A mark for each day, or for each thirtieth of a longer time. */
export function TimeProgress({ commitment }: CommitmentProps): ReactNode {
  const { status, closed_at, rules } = commitment;
  const now = useLedgerTime(60) ?? closed_at;
  const { fraction, headline, cheer } = now === undefined ? UNKNOWN : progressOf(commitment, now);
  const count = Math.min(rules.duration_days, MAX_MARKS);
  const served = fraction === undefined ? -1 : Math.floor(fraction * count);
  const stateOf = (mark: number): string | undefined => {
    if (mark < served) return 'served';
    return mark === served && status === 'active' ? 'today' : undefined;
  };
  return (
    <div className={styles.progress} data-tone={status === 'early_exit' ? 'neutral' : 'accent'}>
      <div className={styles.words}>
        <strong>{headline ?? <Skeleton width="11ch" />}</strong>{' '}
        <span className={styles.cheer}>{cheer}</span>
      </div>
      <div
        role="progressbar"
        aria-label="Time served"
        aria-valuenow={fraction && Math.floor(fraction * 100)}
        aria-valuetext={headline}
        className={styles.marks}
      >
        {Array.from({ length: count }, (_, mark) => (
          <span key={mark} data-state={stateOf(mark)} />
        ))}
      </div>
      <div className={styles.milestone}>
        <Milestone commitment={commitment} />
      </div>
    </div>
  );
}
