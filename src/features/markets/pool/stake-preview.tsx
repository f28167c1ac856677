import type { ReactNode } from 'react';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { stakedOn } from '#client/markets/claims.ts';
import { payoutIf, withStake } from '#client/markets/payouts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { formatMultiple, formatShare, hasOdds } from '../wording.ts';

interface StakePreviewProps {
  pool: Pool;
  participation: Participation | undefined;
  outcome: number;
  amount: bigint;
}

export function StakePreview({
  pool,
  participation,
  outcome,
  amount,
}: StakePreviewProps): ReactNode {
  const after = withStake(pool, outcome, amount);
  const held = participation ? stakedOn(participation, outcome) : 0n;
  const hint = hasOdds(after)
    ? `Your stake makes the odds ${formatShare(after, outcome)} and pays ${formatMultiple(after, outcome)} after the fee. Both move until the pool closes.`
    : 'Only your stake, until someone backs another outcome.';
  return (
    <Inset>
      <KeyValues>
        <KeyValue label="Payout if right" hint={hint} large>
          <Text as="span" tone="positive">
            <TokenAmount token={pool.token} value={payoutIf(after, outcome, amount)} dollars />
          </Text>
        </KeyValue>
        {held > 0n && (
          <KeyValue label="With your earlier stake">
            <TokenAmount token={pool.token} value={payoutIf(after, outcome, held + amount)} />
          </KeyValue>
        )}
      </KeyValues>
    </Inset>
  );
}
