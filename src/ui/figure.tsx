import type { ReactNode } from 'react';
import styles from './figure.module.css';
import { Skeleton } from './skeleton.tsx';
import { seriesToken, type Tone } from './tone.ts';

interface FigureProps {
  /** Follows the number on its line, as "chance" follows "62%". */
  caption?: ReactNode;
  /** `md` for a card in a list, `lg` for the head of a page. */
  size?: 'md' | 'lg';
  tone?: Tone;
  /** Takes the colour of that outcome or line. */
  series?: number;
  /** A placeholder of the same height shows while it is undefined. */
  children?: ReactNode;
}

/** The one number that a card or page is about. */
export function Figure({ caption, size = 'md', tone, series, children }: FigureProps): ReactNode {
  const color = series === undefined ? undefined : `var(${seriesToken(series)})`;
  return (
    <div className={styles.figure}>
      <strong className={styles[size]} data-tone={tone} style={{ color }}>
        {children ?? <Skeleton width="5ch" />}
      </strong>{' '}
      {caption && <span className={styles.caption}>{caption}</span>}
    </div>
  );
}
