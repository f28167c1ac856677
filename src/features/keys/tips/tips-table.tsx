import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { withdrawTipsIntent } from '#client/donations/intents.ts';
import type { TokenDonations } from '#client/generated/donations.ts';
import { readToken } from '#client/tokens/tokens.ts';
import { type Column, Table } from '#ui/data/table.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

function WithdrawButton({ token, donations }: TokenDonations): ReactNode {
  const chain = useChain();
  const symbol = useToken(token)?.symbol ?? 'this token';
  return (
    <TransactionButton
      size="sm"
      variant="secondary"
      aria-label={`Withdraw tips in ${symbol}`}
      blockedBy={donations.available === 0n ? 'All of these have been withdrawn.' : undefined}
      hideReason
      intent={async (account) => withdrawTipsIntent(chain, account, await readToken(chain, token))}
    >
      Withdraw
    </TransactionButton>
  );
}

const COLUMNS: Column<TokenDonations>[] = [
  {
    header: 'Ready to withdraw',
    cell: ({ token, donations: { available, total } }) => (
      <>
        <TokenAmount token={token} value={available} dollars />
        <Text size="sm" tone="muted">
          <TokenAmount token={token} value={total} /> received in all
        </Text>
      </>
    ),
  },
  { header: 'Action', hideHeader: true, align: 'end', cell: (row) => <WithdrawButton {...row} /> },
];

/** The connected account's own tips, a row for each token. */
export function TipsTable({ tips }: { tips: TokenDonations[] }): ReactNode {
  return (
    <>
      <ShortfallNotice contract="donations" tokens={tips.map(({ token }) => token)} />
      <Table label="Your tips" columns={COLUMNS} rows={tips} rowKey={({ token }) => token} />
    </>
  );
}
