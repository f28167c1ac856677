import type { ReactNode } from 'react';
import { VisuallyHidden } from '../text/text.tsx';
import styles from './skeleton.module.css';

/** Holds the place of a word or figure inside a line of text. */
export function Skeleton({ width = '6ch' }: { width?: string }): ReactNode {
  return (
    <span className={styles.inline} style={{ width }} data-loading>
      <VisuallyHidden>Loading</VisuallyHidden>
    </span>
  );
}

interface SkeletonBlockProps {
  /** In rem. Match what will replace it, so that nothing moves when it does. */
  height?: number;
  /** Repeats the block, to fill a grid of cards. */
  count?: number;
}

export function SkeletonBlock({ height = 10, count = 1 }: SkeletonBlockProps): ReactNode {
  return Array.from({ length: count }, (_, index) => (
    <div
      key={index}
      className={styles.block}
      style={{ height: `${height}rem` }}
      data-loading="block"
    >
      {index === 0 && <VisuallyHidden>Loading</VisuallyHidden>}
    </div>
  ));
}
