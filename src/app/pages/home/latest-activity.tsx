import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useHidden } from '#chain/queries/hidden.ts';
import { eventsQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import type { FeedEvent } from '#client/indexer/history.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Section } from '#ui/layout/page.tsx';
import { WhenNear } from '#ui/layout/when-near.tsx';
import { RelativeTime } from '#ui/text/time.tsx';
import { describeEvent } from './describe-event.tsx';
import styles from './latest-activity.module.css';

const EVENTS_SHOWN = 6;

function EventList({ events }: { events: FeedEvent[] }): ReactNode {
  const now = useLedgerTime(10);
  const hidden = useHidden();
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
          const [Icon, sentence] = describeEvent(event, hidden) ?? [];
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
    <HistoryView query={query} what="Activity" loading={<SkeletonBlock height={21} />}>
      {({ items }) => <EventList events={items} />}
    </HistoryView>
  );
}

export function LatestActivity(): ReactNode {
  return (
    <Section title="Latest activity">
      <WhenNear>
        <Feed />
      </WhenNear>
    </Section>
  );
}
