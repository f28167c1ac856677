import type { ReactNode } from 'react';
import { Skeleton } from '../feedback/skeleton.tsx';
import {
  formatDuration,
  formatRelative,
  formatTime,
  type Seconds,
  type TimeFormat,
} from './format-time.ts';

function Moment({ at, children }: { at: Seconds; children: ReactNode }): ReactNode {
  // toJSON gives null for a time out of range, where toISOString would throw.
  return (
    <time dateTime={new Date(Number(at) * 1000).toJSON()} title={formatTime(at)}>
      {children}
    </time>
  );
}

export function Time({ at, format = 'dateTime' }: { at: Seconds; format?: TimeFormat }): ReactNode {
  return <Moment at={at}>{formatTime(at, format)}</Moment>;
}

interface RelativeTimeProps {
  at: Seconds;
  /** The ledger's time, never the device's. Undefined while it is not known yet. */
  now: Seconds | undefined;
  /** For a wait, which is no deadline: to the nearest unit, not the one below. */
  nearest?: boolean;
}

export function RelativeTime({ at, now, nearest }: RelativeTimeProps): ReactNode {
  if (now === undefined) return <Skeleton />;
  return <Moment at={at}>{formatRelative(at, now, nearest ? Math.round : Math.floor)}</Moment>;
}

interface CountdownProps {
  to: Seconds;
  /** The ledger's time, never the device's. Undefined while it is not known yet. */
  now: Seconds | undefined;
  /** Shown once the time has come. */
  ended?: ReactNode;
}

/** The time left, such as "2d 4h". */
export function Countdown({ to, now, ended = 'Ended' }: CountdownProps): ReactNode {
  if (now === undefined) return <Skeleton />;
  const left = Number(to) - Number(now);
  return <Moment at={to}>{left > 0 ? formatDuration(left, 'short') : ended}</Moment>;
}
