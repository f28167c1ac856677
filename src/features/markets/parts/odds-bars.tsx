import type { ReactNode } from 'react';
import { countOf } from '#client/count-of.ts';
import type { Pool } from '#client/generated/markets.ts';
import { isRefunded } from '#client/markets/claims.ts';
import { decidedOutcome, outcomeName } from '#client/markets/lifecycle.ts';
import { shareBps } from '#client/markets/payouts.ts';
import { ShareBar } from '#ui/data/bars.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { formatMultiple, formatShare, hasOdds, outcomeOrder } from '../wording.ts';

interface OddsBarsProps {
  pool: Pool;
  now: bigint;
  /** Shows only this many: the winner and those with the largest stakes. */
  most?: number;
}

function describePayout(pool: Pool, outcome: number, now: bigint): string | undefined {
  const winner = decidedOutcome(pool, now);
  if (isRefunded(pool, now)) return winner === outcome ? 'Won, but nobody picked it' : undefined;
  const multiple = formatMultiple(pool, outcome);
  if (winner !== undefined) return winner === outcome ? `Won, pays ${multiple}` : undefined;
  if (multiple === undefined) return 'No stakes';
  return hasOdds(pool) ? `Pays ${multiple}` : 'All the stakes';
}

export function OddsBars({ pool, now, most = Infinity }: OddsBarsProps): ReactNode {
  const order = outcomeOrder(pool);
  const winner = decidedOutcome(pool, now);
  const weight = (outcome: number): number =>
    outcome === winner ? Number.MAX_SAFE_INTEGER : shareBps(pool, outcome);
  const shown =
    order.length > most ? order.toSorted((a, b) => weight(b) - weight(a)).slice(0, most) : order;
  return (
    <Stack gap={3}>
      {shown.map((outcome) => (
        <ShareBar
          key={outcome}
          label={
            <UserText lines={most === Infinity ? undefined : 1}>
              {outcomeName(pool, outcome)}
            </UserText>
          }
          value={hasOdds(pool) && formatShare(pool, outcome)}
          fraction={shareBps(pool, outcome) / 10_000}
          detail={describePayout(pool, outcome, now)}
          series={order.indexOf(outcome)}
        />
      ))}
      {order.length > most && (
        <Text size="sm" tone="muted">
          and {countOf(order.length - most, 'more outcome')}
        </Text>
      )}
    </Stack>
  );
}
