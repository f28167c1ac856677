import { type ReactNode, useState } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { UserPool } from '#client/generated/markets.ts';
import { type Claim, claimableAmount, claimOf, positionPayout } from '#client/markets/claims.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { OutcomeLabel } from './outcome-label.tsx';
import { PoolLink } from './pool-link.tsx';
import { ResultBadge } from './result-badge.tsx';
import { StageBadge } from './stage-badge.tsx';

const PAGE_SIZE = 10;

export interface Holding extends UserPool {
  claim: Claim | undefined;
  /** What claiming would pay now. */
  due: bigint;
}

export function holdingOf(held: UserPool, account: string, now: bigint): Holding {
  return { ...held, claim: claimOf(held, account, now), due: claimableAmount(held, account, now) };
}

export function PositionTable({ holdings, now }: { holdings: Holding[]; now: bigint }): ReactNode {
  const [chosenPage, setPage] = useState(1);
  const pageCount = Math.ceil(holdings.length / PAGE_SIZE);
  const page = Math.min(chosenPage, pageCount);
  const amount = ({ pool }: Holding, value: bigint): ReactNode => (
    <TokenAmount token={pool.token} value={value} />
  );
  const columns: Column<Holding>[] = [
    { header: 'Pool', cell: ({ pool }) => <PoolLink pool={pool} lines={2} /> },
    {
      header: 'Status',
      cell: ({ pool, claim }) =>
        claim ? <ResultBadge pool={pool} claim={claim} /> : <StageBadge pool={pool} now={now} />,
    },
    {
      header: 'Stake',
      cell: (row) =>
        row.participation.positions.map(({ outcome, amount: staked }) => (
          <div key={outcome}>
            <OutcomeLabel pool={row.pool} outcome={outcome} />: {amount(row, staked)}
          </div>
        )),
    },
    {
      header: 'Payout',
      align: 'end',
      cell(row) {
        const { pool, participation, claim, due } = row;
        if (claim?.total === 0n) return 'Nothing';
        if (claim)
          return (
            <>
              {amount(row, claim.total)} {due > 0n ? 'to claim' : 'claimed'}
            </>
          );
        return participation.positions.map((position) => (
          <div key={position.outcome}>
            {amount(row, positionPayout(pool, position, now))} if{' '}
            {participation.positions.length > 1 ? (
              <OutcomeLabel pool={pool} outcome={position.outcome} />
            ) : (
              'right'
            )}
          </div>
        ));
      },
    },
  ];
  return (
    <Stack>
      <Table
        label="Predictions"
        columns={columns}
        rows={holdings.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        rowKey={({ pool }) => pool.pool_id}
      />
      <Pager label="Predictions" page={page} onPage={setPage} pageCount={pageCount} />
    </Stack>
  );
}
