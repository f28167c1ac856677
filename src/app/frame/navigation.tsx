import {
  ChartLine,
  Ellipsis,
  KeyRound,
  LockKeyhole,
  ReceiptText,
  Scale,
  Settings,
  Trophy,
  Wallet,
  type LucideIcon,
} from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import { NavLink } from 'react-router';
import { preloadRoute } from '../routes.ts';
import styles from './navigation.module.css';

interface Destination {
  to: string;
  label: string;
  icon: LucideIcon;
}

const MAIN: Destination[] = [
  { to: '/creators', label: 'Creators', icon: KeyRound },
  { to: '/markets', label: 'Markets', icon: Scale },
  { to: '/commitments', label: 'Commitments', icon: LockKeyhole },
  { to: '/portfolio', label: 'Portfolio', icon: Wallet },
];

const MORE: Destination[] = [
  { to: '/leaderboard', label: 'Leaderboard', icon: Trophy },
  { to: '/prices', label: 'Prices', icon: ChartLine },
  { to: '/activity', label: 'Activity', icon: ReceiptText },
  { to: '/admin', label: 'Admin', icon: Settings },
];

/** A row in the header on a wide screen; otherwise a bar at the bottom, the rest under "More". */
export function Navigation(): ReactNode {
  const moreId = useId();
  const more = useRef<HTMLDivElement>(null);
  const link = ({ to, label, icon: Icon }: Destination): ReactNode => (
    <NavLink
      key={to}
      to={to}
      className={styles.link}
      onPointerEnter={() => void preloadRoute(to)}
      onClick={() => more.current?.togglePopover(false)}
    >
      <Icon />
      {label}
    </NavLink>
  );
  return (
    <nav aria-label="Main" className={styles.navigation}>
      {MAIN.map(link)}
      <button type="button" popoverTarget={moreId} className={styles.link}>
        <Ellipsis />
        More
      </button>
      <div ref={more} id={moreId} popover="auto" className={styles.more}>
        {MORE.map(link)}
      </div>
    </nav>
  );
}
