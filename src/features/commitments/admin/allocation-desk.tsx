import { useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useAddressName } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { allocationRoom, isActive } from '#client/commitments/formulas.ts';
import { isCommitmentId, shortCommitmentId } from '#client/commitments/rules.ts';
import type { ValuedCommitment } from '#client/commitments/valuation.ts';
import { parseAddress } from '#client/input/address.ts';
import { Button } from '#ui/controls/button.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { type Column, Table } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { WithAside } from '#ui/layout/layout.tsx';
import { Section } from '#ui/layout/page.tsx';
import { AllocationsCard } from '../detail/allocations-card.tsx';
import { ValueCard } from '../detail/value-card.tsx';
import { CommitmentList } from '../list/commitment-list.tsx';
import { LookUpForm } from '../list/look-up-form.tsx';
import { type CommitmentProps, Milestone, useStage } from '../parts/commitment-parts.tsx';
import { commitmentPath } from '../paths.ts';
import { commitmentQuery } from '../queries.ts';
import { AllocatorCard } from './allocator-card.tsx';

const amountOf = ({ asset_address }: ValuedCommitment, value: bigint): ReactNode => (
  <TokenAmount token={asset_address} value={value} />
);

function Room({ commitment }: CommitmentProps): ReactNode {
  const isOver = useStage(commitment) === 'unlocked';
  return amountOf(commitment, isOver ? 0n : allocationRoom(commitment));
}

function columnsWith(manage: (id: string) => void): Column<ValuedCommitment>[] {
  return [
    {
      header: 'Commitment',
      cell: ({ commitment_id: id }) => <Link to={commitmentPath(id)}>{shortCommitmentId(id)}</Link>,
    },
    { header: 'Status', cell: (row) => <Milestone commitment={row} /> },
    { header: 'Principal', align: 'end', cell: (row) => amountOf(row, row.amount) },
    { header: 'Loss limit', align: 'end', cell: ({ rules }) => `${rules.max_loss_percent}%` },
    {
      header: 'In vaults',
      align: 'end',
      cell: (row) => amountOf(row, row.current_value - row.idle),
    },
    { header: 'Room left', align: 'end', cell: (row) => <Room commitment={row} /> },
    {
      header: 'Manage',
      hideHeader: true,
      align: 'end',
      cell: ({ commitment_id: id }) => (
        <Button size="sm" aria-label={`Manage ${shortCommitmentId(id)}`} onClick={() => manage(id)}>
          Manage
        </Button>
      ),
    },
  ];
}

function Managed({ id }: { id: string }): ReactNode {
  const query = useQuery(commitmentQuery(useChain(), id));
  return (
    <QueryView query={query}>
      {(commitment) =>
        commitment && isActive(commitment) ? (
          <WithAside
            lead={
              <>
                <ShortfallNotice contract="commitments" tokens={[commitment.asset_address]} />
                <ValueCard commitment={commitment} />
              </>
            }
            aside={<AllocatorCard commitment={commitment} />}
          >
            <AllocationsCard commitment={commitment} />
          </WithAside>
        ) : (
          <EmptyState
            title={commitment ? 'This commitment is closed' : 'There is no such commitment'}
          />
        )
      }
    </QueryView>
  );
}

/** Active commitments with the room under each loss limit, and one of them at a time to work on. */
export function AllocationDesk(): ReactNode {
  const { filters, setFilters, page, setPage } = useUrlFilters({ owner: '', commitment: '' });
  const named = parseAddress(filters.owner);
  const owner = named.ok ? named.value : undefined;
  const back = (clear: Partial<typeof filters>): ReactNode => (
    <Button size="sm" icon={ArrowLeft} onClick={() => setFilters(clear)}>
      Back to the list
    </Button>
  );
  const ownerName = useAddressName(owner);

  if (isCommitmentId(filters.commitment)) {
    return (
      <Section
        title={`Commitment ${shortCommitmentId(filters.commitment)}`}
        actions={back({ commitment: '' })}
      >
        <Managed id={filters.commitment} />
      </Section>
    );
  }
  const columns = columnsWith((commitment) => setFilters({ commitment }));
  return (
    <Section
      title={owner ? `Active commitments of ${ownerName}` : 'Active commitments'}
      description="Allocators move the part above each floor to listed vaults, and back."
      actions={owner && back({ owner: '' })}
    >
      <LookUpForm
        owner={owner}
        onFind={(wanted) => setFilters('id' in wanted ? { commitment: wanted.id } : wanted)}
      />
      <CommitmentList owner={owner} status="active" page={page} onPage={setPage}>
        {(rows) => (
          <Table
            label="Active commitments"
            columns={columns}
            rows={rows}
            rowKey={({ commitment_id }) => commitment_id}
          />
        )}
      </CommitmentList>
    </Section>
  );
}
