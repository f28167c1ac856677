import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useStore } from '#chain/store.ts';
import { headline, isPartial, NEEDS_PATH, needsSummary } from '../needs/state.ts';
import styles from './needs-link.module.css';

const MOST_COUNTED = 99;

export function NeedsLink(): ReactNode {
  const summary = useStore(needsSummary);
  const count = summary?.waiting.length ?? 0;
  const hasFailed = Boolean(summary?.unchecked.length);
  const isUrgent = summary?.waiting[0]?.urgency === 'deadline';
  const counted = `${Math.min(count, MOST_COUNTED)}${isPartial(summary) || count > MOST_COUNTED ? '+' : ''}`;
  const mark = count > 0 ? counted : hasFailed && '?';
  const label = mark ? `Needs you: ${headline(summary).toLowerCase()}` : 'Needs you';
  return (
    <NavLink to={NEEDS_PATH} aria-label={label} title={label} className={styles.link}>
      <Bell />
      {mark && (
        <span
          className={styles.mark}
          data-tone={isUrgent ? 'danger' : hasFailed ? 'warning' : 'accent'}
        >
          {mark}
        </span>
      )}
    </NavLink>
  );
}
