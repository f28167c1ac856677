// A page of one owner's commitments or of everyone's. The caller says how they are shown.
import { useQuery } from '@tanstack/react-query';
import { LockKeyhole } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { HistoryView } from '#chain/views/history-view.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import type { ValuedCommitment } from '#client/commitments/valuation.ts';
import type { IndexedCommitment } from '#client/indexer/replies.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { commitmentsQuery, ownerCommitmentsQuery } from '../queries.ts';

const PER_PAGE = 12;

export type Status = IndexedCommitment['status'];

const NOTHING_FOUND: Record<Status, string> = {
  active: 'No active commitments',
  settled: 'No settled commitments',
  early_exit: 'No early exits',
};

interface ListProps {
  /** Everyone's, when undefined. */
  owner: string | undefined;
  status: Status | undefined;
  /** Counted from 1. */
  page: number;
  onPage: (page: number) => void;
  children: (commitments: ValuedCommitment[]) => ReactNode;
}

const loading = <SkeletonBlock height={14} />;

function Results({
  items,
  total,
  status,
  page,
  onPage,
  children,
}: ListProps & { items: ValuedCommitment[]; total: number }): ReactNode {
  const title = status ? NOTHING_FOUND[status] : 'No commitments yet';
  return (
    <Stack>
      <ShortfallNotice contract="commitments" tokens={items.map((item) => item.asset_address)} />
      {items.length > 0 ? children(items) : <EmptyState icon={LockKeyhole} title={title} />}
      <Pager
        label="Commitments"
        page={page}
        pageCount={Math.ceil(total / PER_PAGE)}
        onPage={onPage}
      />
    </Stack>
  );
}

function OwnerList(list: ListProps & { owner: string }): ReactNode {
  const { owner, status, page } = list;
  const query = useQuery(ownerCommitmentsQuery(useChain(), owner));
  return (
    <QueryView query={query} loading={loading}>
      {({ items, total }) => {
        const matching = items.filter((item) => status === undefined || item.status === status);
        const shown = matching.slice((page - 1) * PER_PAGE, page * PER_PAGE);
        return (
          <>
            <Results {...list} items={shown} total={matching.length} />
            {total > items.length && (
              <Text size="sm" tone="muted">
                These are from the newest {items.length} of {total.toLocaleString()}. Look up an
                older one by its id.
              </Text>
            )}
          </>
        );
      }}
    </QueryView>
  );
}

/** The indexer only says which ones there are. What is shown of them is read from the chain. */
function FromChain({ ids, ...list }: ListProps & { ids: string[]; total: number }): ReactNode {
  const query = useQuery(commitmentsQuery(useChain(), ids));
  return (
    <QueryView query={query} loading={loading}>
      {(items) => <Results {...list} items={items} />}
    </QueryView>
  );
}

function EveryonesList(list: ListProps): ReactNode {
  const paging = { offset: (list.page - 1) * PER_PAGE, limit: PER_PAGE };
  const query = useQuery(
    indexerQuery(useChain(), 'commitments', { status: list.status, ...paging }),
  );
  const fallback = (
    <Text tone="muted">Any commitment can still be looked up by its id or its owner.</Text>
  );
  return (
    <HistoryView query={query} what="Everyone’s commitments" loading={loading} fallback={fallback}>
      {({ items, total }) => <FromChain {...list} ids={items.map(({ id }) => id)} total={total} />}
    </HistoryView>
  );
}

export function CommitmentList({ owner, ...list }: ListProps): ReactNode {
  return owner === undefined ? (
    <EveryonesList {...list} owner={undefined} />
  ) : (
    <OwnerList {...list} owner={owner} />
  );
}
