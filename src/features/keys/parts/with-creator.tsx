import { useQuery } from '@tanstack/react-query';
import { UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useChain } from '#chain/context.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { describeError } from '#client/errors/errors.ts';
import { isAddress, parseWho } from '#client/input/who.ts';
import type { KeysOverview } from '#client/keys/reads.ts';
import type { ShownCreator } from '#client/keys/shown.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState, ErrorState } from '#ui/feedback/states.tsx';
import { Page } from '#ui/layout/page.tsx';
import { creatorQuery, overviewQuery } from '../queries.ts';

export const BACK_TO_CREATORS = { to: '/creators', label: 'Creators' };

function NotFound({ reason }: { reason: string }): ReactNode {
  const browse = <LinkButton to="/creators">Browse creators</LinkButton>;
  return (
    <Page title="Creator not found" back={BACK_TO_CREATORS}>
      <EmptyState icon={UserRoundX} title={reason} action={browse} />
    </Page>
  );
}

export interface CreatorContext {
  creator: ShownCreator;
  overview: KeysOverview;
}

/** Finds the creator whom the address bar names. `children` draws the whole page. */
export function WithCreator({
  children,
}: {
  children: (context: CreatorContext) => ReactNode;
}): ReactNode {
  const chain = useChain();
  const parsed = parseWho(useParams().handle ?? '');
  const who = parsed.ok ? parsed.value : '';
  const name = isAddress(who) ? shortAddress(who) : `@${who}`;
  const found = useQuery({ ...creatorQuery(chain, who), enabled: parsed.ok });
  const overview = useQuery(overviewQuery(chain));
  if (!parsed.ok) return <NotFound reason={parsed.error} />;
  if (found.data === null)
    return (
      <NotFound
        reason={isAddress(who) ? `${name} has launched no keys` : `Nobody has launched ${name}`}
      />
    );

  const failed = [found, overview].filter(({ isLoadingError }) => isLoadingError);
  if (failed[0]) {
    return (
      <Page title={name} back={BACK_TO_CREATORS}>
        <ErrorState onRetry={() => failed.forEach(({ refetch }) => void refetch())}>
          {describeError(failed[0].error).message}
        </ErrorState>
      </Page>
    );
  }
  const loading = <SkeletonBlock height={36} />;
  return (
    <QueryView query={found} loading={loading}>
      {(creator) =>
        creator && overview.data ? children({ creator, overview: overview.data }) : loading
      }
    </QueryView>
  );
}
