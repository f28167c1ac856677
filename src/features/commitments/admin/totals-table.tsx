import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { withdrawFeesIntent } from '#client/commitments/intents.ts';
import type { TokenTotals } from '#client/generated/commitments.ts';
import { type Column, Table } from '#ui/data/table.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

type Row = TokenTotals & { token: string };

function TokenSymbol({ address }: { address: string }): ReactNode {
  return useToken(address)?.symbol ?? <Skeleton width="4ch" />;
}

function WithdrawButton({ row }: { row: Row }): ReactNode {
  const chain = useChain();
  const token = useToken(row.token);
  const shortfall = useShortfall('commitments', row.token);
  return (
    <TransactionButton
      size="sm"
      variant="secondary"
      aria-label={token && `Withdraw ${token.symbol} fees`}
      blockedBy={row.fees === 0n ? 'There is nothing to withdraw.' : shortfall}
      hideReason
      intent={token && (() => withdrawFeesIntent(chain, token))}
    >
      Withdraw
    </TransactionButton>
  );
}

const amountOf = ({ token }: Row, value: bigint): ReactNode => (
  <TokenAmount token={token} value={value} />
);

const COLUMNS: Column<Row>[] = [
  { header: 'Token', cell: ({ token }) => <TokenSymbol address={token} /> },
  { header: 'Locked', align: 'end', cell: (row) => amountOf(row, row.value_locked) },
  {
    header: 'In vaults, at cost',
    align: 'end',
    cell: (row) => amountOf(row, row.value_locked - row.idle),
  },
  { header: 'Fees and penalties', align: 'end', cell: (row) => amountOf(row, row.fees) },
  {
    header: 'Withdraw',
    hideHeader: true,
    align: 'end',
    cell: (row) => <WithdrawButton row={row} />,
  },
];

/** `totals` are in the order of `tokens`. */
export function TotalsTable({
  tokens,
  totals,
}: {
  tokens: string[];
  totals: TokenTotals[];
}): ReactNode {
  const rows = tokens.flatMap((token, index) => (totals[index] ? { ...totals[index], token } : []));
  return (
    <Table label="Commitment totals" columns={COLUMNS} rows={rows} rowKey={({ token }) => token} />
  );
}
