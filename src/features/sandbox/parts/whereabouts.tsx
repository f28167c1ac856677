import type { ReactNode } from 'react';
import styles from '../sections/sandbox-bar.module.css';

/** Says where this sandbox runs. */
export function Whereabouts(): ReactNode {
  return <span className={styles.about}>A local network. Nothing here is real money.</span>;
}
