import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '#chain/context.ts';
import { useStore } from '#chain/store.ts';
import { needsSummary, type NeedsSummary } from '#app/needs/state.ts';
import { useMayHaveNeeds } from '#app/needs/use-may-have-needs.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Page, Section } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { NeedList } from './need-list.tsx';
import { Reminders } from './reminders.tsx';
import { Watchlist } from './watchlist.tsx';

const NOTHING: NeedsSummary = { waiting: [], upcoming: [], isLoading: false, unchecked: [] };

function Unchecked({ what }: { what: string[] }): ReactNode {
  const { queryClient } = useLive();
  const retry = (): void =>
    void queryClient.refetchQueries({ predicate: ({ state }) => state.status === 'error' });
  return (
    <Notice
      tone="warning"
      title={`Could not check ${new Intl.ListFormat('en').format(what)}.`}
      action={
        <Button size="sm" onClick={retry}>
          Try again
        </Button>
      }
    >
      More may need you, and what is listed may be out of date.
    </Notice>
  );
}

function Waiting({ summary: { waiting, unchecked } }: { summary: NeedsSummary }): ReactNode {
  const isConnected = useAccount() !== undefined;
  return (
    <>
      {unchecked.length > 0 && <Unchecked what={unchecked} />}
      {waiting.length > 0 && <NeedList label="Waiting for you" needs={waiting} />}
      {!isConnected && (
        <ConnectPrompt title="See what needs you">
          Your winnings, deadlines and unlocks show here.
        </ConnectPrompt>
      )}
      {isConnected && waiting.length + unchecked.length === 0 && (
        <EmptyState icon={CircleCheck} title="Nothing needs you">
          Money to claim, rulings to dispute and unlocks show here.
        </EmptyState>
      )}
    </>
  );
}

export function NeedsYouPage(): ReactNode {
  const found = useStore(needsSummary);
  const summary = useMayHaveNeeds() ? found : NOTHING;
  // A slow source must not keep a known deadline, or an outage, out of sight.
  const isReady =
    summary &&
    (!summary.isLoading ||
      summary.unchecked.length > 0 ||
      summary.waiting[0]?.urgency === 'deadline');
  return (
    <Page title="Needs you">
      <TopDown>
        {isReady ? <Waiting summary={summary} /> : <SkeletonBlock height={14} />}
        {isReady && summary.upcoming.length > 0 && (
          <Section title="Coming up">
            <NeedList label="Coming up" needs={summary.upcoming} />
          </Section>
        )}
        <Reminders summary={summary ?? NOTHING} />
        <Watchlist />
      </TopDown>
    </Page>
  );
}
