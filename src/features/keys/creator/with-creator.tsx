import { useQuery } from '@tanstack/react-query';
import { UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useChain } from '../../../chain/context.ts';
import { QueryView } from '../../../chain/query-view.tsx';
import type { CreatorView } from '../../../client/generated/keys.ts';
import { parseHandle } from '../../../client/input/handle.ts';
import { LinkButton } from '../../../ui/button.tsx';
import { Page } from '../../../ui/page.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { EmptyState } from '../../../ui/states.tsx';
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

/** Finds the creator whom the address bar names. `children` draws the whole page. */
export function WithCreator({
  children,
}: {
  children: (creator: CreatorView) => ReactNode;
}): ReactNode {
  const chain = useChain();
  const parsed = parseHandle(useParams().handle ?? '');
  const handle = parsed.ok ? parsed.value : '';
  const query = useQuery({ ...creatorQuery(chain, handle), enabled: parsed.ok });
  // Asked for here, so that it arrives with the creator and not after.
  const { isFetched: isTokenKnown } = useQuery(overviewQuery(chain));
  if (!parsed.ok) return <NotFound reason={parsed.error} />;
  const loading = <SkeletonBlock height={36} />;
  if (!isTokenKnown) return loading;
  const view = (
    <QueryView query={query} loading={loading}>
      {(creator) =>
        creator ? children(creator) : <NotFound reason={`Nobody has launched @${handle}`} />
      }
    </QueryView>
  );
  if (query.data !== undefined || !query.isError) return view;
  return (
    <Page title={`@${handle}`} back={BACK_TO_CREATORS}>
      {view}
    </Page>
  );
}
