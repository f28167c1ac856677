import type { ReactNode } from 'react';
import { describeLargeShare } from '#chain/fields/large-share.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import type { Movement } from '#client/transactions/review.ts';
import { Notice } from '#ui/feedback/notice.tsx';

function LargeShare({ account, token, amount }: Movement & { account: string }): ReactNode {
  const { data: balance } = useBalance(token.address, account);
  const warning = balance && describeLargeShare(amount, balance);
  return (
    warning && (
      <Notice tone="warning" title={warning}>
        Check the amount.
      </Notice>
    )
  );
}

/** For a payment that takes most of a balance. */
export function BalanceCaution({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  return prepared.review.leaves.map(({ token, amount }) => (
    <LargeShare key={token.address} account={prepared.account} token={token} amount={amount} />
  ));
}
