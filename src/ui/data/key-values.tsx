import type { ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import styles from './key-values.module.css';

/** Labelled values, one a line, as on a receipt. Its children are `KeyValue`s. */
export function KeyValues({ children }: { children: ReactNode }): ReactNode {
  return <dl className={styles.list}>{children}</dl>;
}

interface KeyValueProps {
  label: ReactNode;
  hint?: ReactNode;
  /** The bottom line: ruled off and heavier. */
  total?: boolean;
  /** The amount that a review or receipt is about. */
  large?: boolean;
  children: ReactNode;
}

export function KeyValue({ label, hint, total, large, children }: KeyValueProps): ReactNode {
  return (
    <div className={classNames(styles.entry, total && styles.total, large && styles.large)}>
      <dt className={styles.label}>{label}</dt>
      <dd className={styles.value}>{children}</dd>
      {hint && <dd className={styles.hint}>{hint}</dd>}
    </div>
  );
}
