import type { ReactNode } from 'react';
import styles from './action-bar.module.css';

/**
 * Holds the main button of a long form or page. On a phone it rides above the navigation from the
 * moment that its parent comes on screen, until the reader reaches its own place.
 */
export function ActionBar({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.bar}>{children}</div>;
}
