import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from '../fields/choices.module.css';
import { classNames } from '../styles/class-names.ts';
import { seriesStyle } from '../styles/tone.ts';

interface TileLinksProps {
  /** Two sit side by side. `series` defaults to the link's place in the list. */
  links: readonly { to: string; label: ReactNode; detail?: ReactNode; series?: number }[];
}

/** Links that look like the `Tiles` they lead to. */
export function TileLinks({ links }: TileLinksProps): ReactNode {
  return (
    <div className={classNames(styles.tiles, styles.links, links.length === 2 && styles.pair)}>
      {links.map(({ to, label, detail, series }, index) => (
        <Link key={to} to={to} className={styles.tile} style={seriesStyle(series ?? index)}>
          <span className={styles.tileLabel}>{label}</span>{' '}
          {detail && <span className={styles.detail}>{detail}</span>}
        </Link>
      ))}
    </div>
  );
}
