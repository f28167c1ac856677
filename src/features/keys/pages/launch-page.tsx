import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Page } from '#ui/layout/page.tsx';
import { useAccount } from '#wallet/context.ts';
import { LaunchForm } from '../launch/launch-form.tsx';
import { BACK_TO_CREATORS } from '../parts/with-creator.tsx';
import { creatorPath } from '../paths.ts';
import { keysPortfolioQuery, overviewQuery } from '../queries.ts';

function AlreadyLaunched({ handle }: { handle: string }): ReactNode {
  const visit = (
    <LinkButton to={creatorPath(handle)} variant="primary">
      Go to your page
    </LinkButton>
  );
  return (
    <EmptyState icon={KeyRound} title={`You have launched @${handle}`} action={visit}>
      An account can launch only once.
    </EmptyState>
  );
}

export function LaunchPage(): ReactNode {
  const chain = useChain();
  const account = useAccount();
  const overview = useQuery(overviewQuery(chain));
  const own = useQuery({
    ...keysPortfolioQuery(chain, account ?? ''),
    enabled: account !== undefined,
  }).data?.own;
  return (
    <Page
      title="Launch your keys"
      description="Let people back you, and earn from every trade."
      back={BACK_TO_CREATORS}
    >
      <ShortfallNotice
        contract="keys"
        tokens={overview.data ? [overview.data.token.address] : []}
      />
      {own ? (
        <AlreadyLaunched handle={own.handle} />
      ) : (
        <QueryView query={overview} loading={<SkeletonBlock height={36} />}>
          {(data) => <LaunchForm overview={data} />}
        </QueryView>
      )}
    </Page>
  );
}
