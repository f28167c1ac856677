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
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { matchPath, NavLink, useLocation } from 'react-router';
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
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const { pathname } = useLocation();
  const isUnderMore = MORE.some(({ to }) => matchPath({ path: to, end: false }, pathname));

  // What a popover would do by itself, which Safari has only from 17.
  useEffect(() => {
    if (!isOpen) return undefined;
    const open = new AbortController();
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      setOpen(false);
      button.current?.focus();
    };
    const closeFromOutside = ({ target }: Event): void => {
      if (!button.current?.parentNode?.contains(target as Node)) setOpen(false);
    };
    addEventListener('keydown', closeOnEscape, { signal: open.signal });
    addEventListener('pointerdown', closeFromOutside, { signal: open.signal });
    return () => open.abort();
  }, [isOpen]);

  const link = ({ to, label, icon: Icon }: Destination): ReactNode => (
    <NavLink
      key={to}
      to={to}
      className={styles.link}
      onPointerEnter={() => void preloadRoute(to)}
      onClick={() => setOpen(false)}
    >
      <Icon />
      {label}
    </NavLink>
  );
  return (
    <nav aria-label="Main" className={styles.navigation}>
      {MAIN.map(link)}
      <button
        ref={button}
        type="button"
        aria-expanded={isOpen}
        aria-controls={moreId}
        data-current={isUnderMore || undefined}
        className={styles.link}
        onClick={() => setOpen(!isOpen)}
      >
        <Ellipsis />
        More
      </button>
      <div id={moreId} className={styles.more}>
        {MORE.map(link)}
      </div>
    </nav>
  );
}
