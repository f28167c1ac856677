import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import { withdrawEarningsIntent } from '#client/keys/intents.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

interface EarningsProps {
  /** The connected account's own record. */
  creator: CreatorView;
  token: string;
  children?: ReactNode;
}

export function Earnings({ creator, token, children }: EarningsProps): ReactNode {
  const chain = useChain();
  const { handle, unpaid_fees, earned_fees, fee_recipient } = creator;
  const shortfall = useShortfall('keys', token);
  const withdraw = (
    <TransactionButton
      variant="secondary"
      blockedBy={unpaid_fees === 0n ? 'There is nothing to withdraw.' : shortfall}
      hideReason
      intent={() => withdrawEarningsIntent(chain, creator)}
    >
      Withdraw earnings
    </TransactionButton>
  );
  return (
    <Card
      title="Earnings"
      description={`Your share of the fee on each trade of @${handle}.`}
      actions={withdraw}
    >
      <Stats>
        <Stat label="Ready to withdraw" hint={<DollarValue token={token} value={unpaid_fees} />}>
          <TokenAmount token={token} value={unpaid_fees} />
        </Stat>
        <Stat label="Earned in all" hint={<DollarValue token={token} value={earned_fees} />}>
          <TokenAmount token={token} value={earned_fees} />
        </Stat>
        <Stat
          label="Paid to"
          hint={fee_recipient === creator.creator ? 'Your wallet' : 'Another wallet'}
        >
          <AddressLabel address={fee_recipient} exact />
        </Stat>
      </Stats>
      {children}
    </Card>
  );
}
