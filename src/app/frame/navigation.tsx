import {
  ChartLine,
  Ellipsis,
  Gauge,
  KeyRound,
  LockKeyhole,
  Moon,
  ReceiptText,
  Scale,
  Settings,
  Sun,
  Trophy,
  Wallet,
  type LucideIcon,
} from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { matchPath, NavLink, useLocation } from 'react-router';
import { useStore } from '#chain/store.ts';
import { chooseTheme, useTheme } from '#ui/styles/theme.ts';
import { isStaff } from '../needs/state.ts';
import { preloadRoute } from '../routes.ts';
import styles from './navigation.module.css';

interface Destination {
  to: string;
  label: string;
  icon: LucideIcon;
}

const MAIN: Destination[] = [
  { to: '/markets', label: 'Pools', icon: Scale },
  { to: '/creators', label: 'Creators', icon: KeyRound },
  { to: '/commitments', label: 'Commitments', icon: LockKeyhole },
  { to: '/portfolio', label: 'Portfolio', icon: Wallet },
];

const MORE: Destination[] = [
  { to: '/leaderboard', label: 'Leaderboard', icon: Trophy },
  { to: '/prices', label: 'Prices', icon: ChartLine },
  { to: '/activity', label: 'Activity', icon: ReceiptText },
  { to: '/limits', label: 'Your limits', icon: Gauge },
];

/** Listed for those with a role. Anyone can open it by its address. */
const ADMIN: Destination = { to: '/admin', label: 'Admin', icon: Settings };

function ThemeToggle(): ReactNode {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <button type="button" className={styles.link} onClick={() => chooseTheme(other)}>
      {other === 'dark' ? <Moon /> : <Sun />}
      Use the {other} theme
    </button>
  );
}

/** A row in the header on a wide screen, otherwise a bar at the bottom. The rest is under "More". */
export function Navigation(): ReactNode {
  const moreId = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const { pathname } = useLocation();
  const more = useStore(isStaff) ? [...MORE, ADMIN] : MORE;
  const isUnderMore = more.some(({ to }) => matchPath({ path: to, end: false }, pathname));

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
    addEventListener('focusin', closeFromOutside, { signal: open.signal });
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
        {more.map(link)}
        <ThemeToggle />
      </div>
    </nav>
  );
}
