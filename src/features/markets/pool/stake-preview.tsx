import type { ReactNode } from 'react';
import { useToken } from '#chain/queries/tokens.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { stakedOn } from '#client/markets/claims.ts';
import { payoutIf, withStake } from '#client/markets/payouts.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { formatMultiple, formatShare } from '../wording.ts';

interface StakePreviewProps {
  pool: Pool;
  participation: Participation | undefined;
  outcome: number | undefined;
  amount: bigint | undefined;
}

interface Preview {
  odds: string;
  multiple: string | undefined;
  payout: bigint;
  /** Set when the stake adds to a position. */
  positionPayout: bigint | undefined;
}

function preview({ pool, participation, outcome, amount }: StakePreviewProps): Preview | undefined {
  if (outcome === undefined || amount === undefined) return undefined;
  const after = withStake(pool, outcome, amount);
  const held = participation ? stakedOn(participation, outcome) : 0n;
  return {
    odds: `${formatShare(pool, outcome)} → ${formatShare(after, outcome)}`,
    multiple: formatMultiple(after, outcome),
    payout: payoutIf(after, outcome, amount),
    positionPayout: held > 0n ? payoutIf(after, outcome, held + amount) : undefined,
  };
}

/** A payout that is still moving. From 10 whole tokens up, digits past the second are noise. */
function Estimate({ token, value }: { token: string; value: bigint }): ReactNode {
  const isLarge = value >= 10n ** BigInt((useToken(token)?.decimals ?? 0) + 1);
  return <TokenAmount token={token} value={value} maxFractionDigits={isLarge ? 2 : undefined} />;
}

export function StakePreview(props: StakePreviewProps): ReactNode {
  const { token } = props.pool;
  const { odds, multiple, payout, positionPayout } = preview(props) ?? {};
  return (
    <Inset>
      <KeyValues>
        <KeyValue label="New odds">{odds ?? '–'}</KeyValue>
        <KeyValue label="Multiple">{multiple ?? '–'}</KeyValue>
        <KeyValue label="Payout if right" total large>
          {payout === undefined ? (
            '–'
          ) : (
            <Text as="span" tone="positive">
              <Estimate token={token} value={payout} />
            </Text>
          )}
        </KeyValue>
        {positionPayout !== undefined && (
          <KeyValue label="With your earlier stake">
            <Estimate token={token} value={positionPayout} />
          </KeyValue>
        )}
      </KeyValues>
      <Text size="xs" tone="muted">
        After the fee, and with your stake included. Odds and payouts move with every stake until
        the pool closes.
      </Text>
    </Inset>
  );
}
