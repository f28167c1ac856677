import type { ReactNode } from 'react';
import { Skeleton } from '../feedback/skeleton.tsx';
import type { Tone } from '../styles/tone.ts';
import styles from './figure.module.css';

interface FigureProps {
  /** Follows the number on its line, as "chance" follows "62%". */
  caption?: ReactNode;
  /** `md` for a card in a list, `lg` for the head of a page. */
  size?: 'md' | 'lg';
  tone?: Tone;
  /** A placeholder of the same height shows while it is undefined. */
  children?: ReactNode;
}

/** The one number that a card or page is about. */
export function Figure({ caption, size = 'md', tone, children }: FigureProps): ReactNode {
  return (
    <div className={styles.figure}>
      <strong className={styles[size]} data-tone={tone}>
        {children ?? <Skeleton width="5ch" />}
      </strong>{' '}
      {caption && <span className={styles.caption}>{caption}</span>}
    </div>
  );
}
