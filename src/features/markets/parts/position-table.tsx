import { type ReactNode, useState } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { UserPool } from '#client/generated/markets.ts';
import { type Claim, positionPayout } from '#client/markets/claims.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { OutcomeLabel } from './outcome-label.tsx';
import { PoolLink } from './pool-link.tsx';
import { StageBadge } from './stage-badge.tsx';

const PAGE_SIZE = 10;

export interface Holding extends UserPool {
  claim: Claim | undefined;
  /** What claiming would pay now. */
  due: bigint;
}

const RESULTS: Record<Claim['result'], string> = {
  won: 'Won',
  even: 'Broke even',
  refund: 'Refund',
  lost: 'Lost',
};

export function PositionTable({ holdings, now }: { holdings: Holding[]; now: bigint }): ReactNode {
  const [chosenPage, setPage] = useState(1);
  const pageCount = Math.ceil(holdings.length / PAGE_SIZE);
  const page = Math.min(chosenPage, pageCount);
  const amount = ({ pool }: Holding, value: bigint): ReactNode => (
    <TokenAmount token={pool.token} value={value} maxFractionDigits={2} />
  );
  const columns: Column<Holding>[] = [
    { header: 'Pool', cell: ({ pool }) => <PoolLink pool={pool} lines={2} /> },
    {
      header: 'Status',
      cell: ({ pool, claim, due }) =>
        claim ? (
          <Badge tone={due > 0n ? 'positive' : 'neutral'}>{RESULTS[claim.result]}</Badge>
        ) : (
          <StageBadge pool={pool} now={now} />
        ),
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
            {amount(row, positionPayout(pool, position, now))} if right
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
