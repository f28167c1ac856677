import { useQuery } from '@tanstack/react-query';
import { LockKeyhole } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { isActive } from '#client/commitments/formulas.ts';
import { settleIntent } from '#client/commitments/intents.ts';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import type { ValuedCommitment } from '#client/commitments/valuation.ts';
import { formatDays } from '#client/commitments/wording.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { type CommitmentProps, Gain, Milestone, useStage } from '../parts/commitment-parts.tsx';
import { useGoals } from '../parts/goals.ts';
import { commitmentPath } from '../paths.ts';
import { ownerCommitmentsQuery } from '../queries.ts';

function NextStep({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  const stage = useStage(commitment);
  const id = commitment.commitment_id;
  if (!isActive(commitment))
    return (
      <LinkButton size="sm" to={commitmentPath(id)}>
        Collect shares
      </LinkButton>
    );
  if (stage !== 'unlocked') return null;
  return (
    <TransactionButton
      size="sm"
      aria-label={`Settle ${shortCommitmentId(id)}`}
      intent={() => settleIntent(chain, commitment)}
    >
      Settle
    </TransactionButton>
  );
}

function Name({
  commitment: { commitment_id: id, asset_address, amount, rules },
}: CommitmentProps): ReactNode {
  const goal = useGoals().goalOf(id);
  return (
    <Link to={commitmentPath(id)}>
      {goal && (
        <>
          <UserText>{goal}</UserText>:{' '}
        </>
      )}
      <TokenAmount token={asset_address} value={amount} /> for {formatDays(rules.duration_days)}
    </Link>
  );
}

const COLUMNS: Column<ValuedCommitment>[] = [
  { header: 'Commitment', cell: (row) => <Name commitment={row} /> },
  { header: 'Status', cell: (row) => <Milestone commitment={row} /> },
  {
    header: 'Worth now',
    align: 'end',
    cell: (row) => <TokenAmount token={row.asset_address} value={row.current_value} />,
  },
  { header: 'Result', align: 'end', cell: (row) => <Gain commitment={row} /> },
  {
    header: 'Next step',
    hideHeader: true,
    align: 'end',
    cell: (row) => <NextStep commitment={row} />,
  },
];

/** The account's commitments that still hold something, the soonest to unlock first. */
export function OwnCommitments({ account }: { account: string }): ReactNode {
  const query = useQuery(ownerCommitmentsQuery(useChain(), account));
  return (
    <Section title="Commitments" more={{ to: '/commitments', label: 'All yours' }}>
      <QueryView query={query}>
        {({ items, total }) => {
          const open = items
            .filter((commitment) => isActive(commitment) || commitment.current_value > 0n)
            .toSorted((a, b) => Number(a.expires_at - b.expires_at));
          return (
            <>
              <ShortfallNotice
                contract="commitments"
                tokens={open.map((item) => item.asset_address)}
              />
              {open.length > 0 ? (
                <Table
                  label="Commitments"
                  columns={COLUMNS}
                  rows={open}
                  rowKey={({ commitment_id }) => commitment_id}
                />
              ) : (
                <EmptyState
                  icon={LockKeyhole}
                  title="Nothing is locked"
                  action={<LinkButton to="/commitments">Make a commitment</LinkButton>}
                />
              )}
              {total > items.length && (
                <Text size="sm" tone="muted">
                  Only your newest {items.length} commitments are looked at.
                </Text>
              )}
            </>
          );
        }}
      </QueryView>
    </Section>
  );
}
