import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { HistoryView } from '#chain/views/history-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Pool } from '#client/generated/markets.ts';
import { isChallenged } from '#client/markets/lifecycle.ts';
import { feeIf, payoutIf, prizeIf, stakeOn } from '#client/markets/payouts.ts';
import type { Staker } from '#client/markets/stakers.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { formatMultiple } from '../wording.ts';
import { stakersQuery } from './queries.ts';

const WINNERS_NAMED = 10;

interface PreviewProps {
  pool: Pool;
  outcome: number;
}

/** Who would be paid what. The totals come from the contract, and only the names from history. */
export function PayoutPreview({ pool, outcome }: PreviewProps): ReactNode {
  const amount = (value: bigint): ReactNode => <TokenAmount token={pool.token} value={value} />;
  const winningStake = stakeOn(pool, outcome);
  const { dispute, proposal } = pool;
  return (
    <>
      <Inset>
        <KeyValues>
          {winningStake === 0n ? (
            <KeyValue label="Refunded, since nobody picked it">{amount(pool.total_stake)}</KeyValue>
          ) : (
            <>
              <KeyValue
                label="Winners share"
                hint={`${formatMultiple(pool, outcome)} their stakes`}
              >
                {amount(prizeIf(pool, outcome))}
              </KeyValue>
              <KeyValue label="Others lose">{amount(pool.total_stake - winningStake)}</KeyValue>
              <KeyValue label="Fee to the treasury">{amount(feeIf(pool, outcome))}</KeyValue>
            </>
          )}
          {dispute && !isChallenged(pool) && (
            <KeyValue
              label={
                outcome === proposal?.outcome ? 'Bond to the treasury' : 'Bond back to the disputer'
              }
            >
              {amount(dispute.bond)}
            </KeyValue>
          )}
        </KeyValues>
      </Inset>
      {winningStake > 0n && <Winners pool={pool} outcome={outcome} />}
    </>
  );
}

type Winner = Pick<Staker, 'amount'> & { user?: string };

function Winners({ pool, outcome }: PreviewProps): ReactNode {
  const stakers = useQuery(stakersQuery(useChain(), pool.pool_id));
  const columns: Column<Winner>[] = [
    {
      header: 'Winner',
      cell: ({ user }) => (user ? <AddressLabel address={user} copy /> : 'All other stakes'),
    },
    {
      header: 'Staked',
      align: 'end',
      cell: ({ amount }) => <TokenAmount token={pool.token} value={amount} />,
    },
    {
      header: 'Is paid',
      align: 'end',
      cell: ({ amount }) => (
        <TokenAmount token={pool.token} value={payoutIf(pool, outcome, amount)} />
      ),
    },
  ];
  return (
    <HistoryView query={stakers} what="The winners’ names" loading={<SkeletonBlock height={5} />}>
      {(all) => {
        const named = all.filter((staker) => staker.outcome === outcome).slice(0, WINNERS_NAMED);
        const rest = stakeOn(pool, outcome) - sumAmounts(named.map(({ amount }) => amount));
        const rows: Winner[] = rest > 0n ? [...named, { amount: rest }] : named;
        return <Table label="Winners" columns={columns} rows={rows} rowKey={(_, index) => index} />;
      }}
    </HistoryView>
  );
}
