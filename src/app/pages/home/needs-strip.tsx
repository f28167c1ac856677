import { ArrowRight, Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { headline, NEEDS_PATH, needsSummary, type NeedsSummary } from '#app/needs/state.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useStore } from '#chain/store.ts';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { formatTime } from '#ui/text/format-time.ts';
import { Countdown } from '#ui/text/time.tsx';
import styles from './needs-strip.module.css';

function describe(summary: NeedsSummary | undefined): [Tone, ReactNode] {
  const [first] = summary?.waiting ?? [];
  if (first) return [first.urgency === 'deadline' ? 'danger' : 'accent', first.title];
  if (summary?.unchecked.length) return ['warning', 'Something may be waiting.'];
  if (!summary || summary.isLoading) return ['neutral', <Skeleton key="wait" width="20ch" />];
  const date = summary.upcoming[0]?.date;
  const next = date && `Your next date is ${formatTime(date.at, 'dateTime')}.`;
  return ['neutral', next ?? 'Winnings, deadlines and unlocks show here.'];
}

function TimeLeft({ until }: { until: bigint }): ReactNode {
  return (
    <>
      {' '}
      · <Countdown to={until} now={useLedgerTime(5)} ended="no time" /> left
    </>
  );
}

/** Of one height whatever it says, since it learns that after the page below it has loaded. */
export function NeedsStrip(): ReactNode {
  const summary = useStore(needsSummary);
  const [tone, detail] = describe(summary);
  const [first] = summary?.waiting ?? [];
  const deadline = first?.urgency === 'deadline' && first.date;
  return (
    <Link to={NEEDS_PATH} className={styles.strip} data-tone={tone}>
      <Bell />
      <span className={styles.words}>
        <strong>
          {headline(summary)}
          {deadline && <TimeLeft until={deadline.at} />}
        </strong>{' '}
        <span>{detail}</span>
      </span>
      <ArrowRight />
    </Link>
  );
}
