import type { ReactNode } from 'react';
import { Skeleton } from '../feedback/skeleton.tsx';
import type { Tone } from '../styles/tone.ts';
import styles from './stat.module.css';

/** A strip of headline figures. Its children are `Stat`s. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className={styles.stats}>{children}</dl>;
}

interface StatProps {
  label: string;
  hint?: ReactNode;
  tone?: Tone;
  /** The figure; a placeholder of the same height shows while it is undefined. */
  children?: ReactNode;
}

export function Stat({ label, hint, tone, children }: StatProps): ReactNode {
  return (
    <div className={styles.stat}>
      <dt className={styles.label}>{label}</dt>
      <dd className={styles.value} data-tone={tone}>
        {children ?? <Skeleton width="5ch" />}
      </dd>
      {hint !== undefined && <dd className={styles.hint}>{hint}</dd>}
    </div>
  );
}
