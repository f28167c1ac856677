import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useHidden } from '#chain/queries/hidden.ts';
import { eventsQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { poolOf } from '#client/indexer/feeds.ts';
import type { FeedEvent } from '#client/indexer/history.ts';
import { poolsByIdQuery } from '#features/markets/list/queries.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Section } from '#ui/layout/page.tsx';
import { RelativeTime } from '#ui/text/time.tsx';
import { describeEvent } from './describe-event.tsx';
import styles from './latest-activity.module.css';

const EVENTS_SHOWN = 6;

const loading = <SkeletonBlock height={21} />;

function EventList({ events }: { events: FeedEvent[] }): ReactNode {
  const now = useLedgerTime(10);
  const hidden = useHidden();
  // An event has an outcome's number only. The pool has its name, and a question of any age.
  const ids = [...new Set(events.flatMap((event) => poolOf(event) ?? []))];
  const pools = useQuery({ ...poolsByIdQuery(useChain(), ids), placeholderData: keepPreviousData });
  if (pools.isPending) return loading;
  if (events.length === 0) {
    return (
      <EmptyState title="All quiet">
        Trades, stakes and commitments show here as they happen.
      </EmptyState>
    );
  }
  return (
    <Card>
      <ol className={styles.events}>
        {events.map((event) => {
          const [Icon, sentence] = describeEvent(event, hidden, pools.data) ?? [];
          return (
            Icon && (
              <li key={event.id} className={styles.event}>
                <span className={styles.icon}>
                  <Icon />
                </span>
                <p>{sentence}</p>
                <span className={styles.time}>
                  <RelativeTime at={event.time} now={now} />
                </span>
              </li>
            )
          );
        })}
      </ol>
    </Card>
  );
}

function Feed(): ReactNode {
  const query = useQuery(eventsQuery(useChain(), 'activity', { limit: EVENTS_SHOWN }));
  return (
    <HistoryView query={query} what="Activity" loading={loading}>
      {({ items }) => <EventList events={items} />}
    </HistoryView>
  );
}

export function LatestActivity(): ReactNode {
  return (
    <Section title="Latest activity">
      <Feed />
    </Section>
  );
}
