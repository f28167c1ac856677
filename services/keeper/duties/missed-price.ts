import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { RpcError } from '#client/errors/errors.ts';
import type { Pool } from '#client/generated/markets.ts';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { CANCEL_GRACE } from '#client/markets/limits.ts';
import { oracleAt } from '#client/prices/pairs.ts';

const dateOf = (time: bigint): string => new Date(Number(time) * 1000).toISOString();

/** For a pool that has no price. Undefined while the period in which it is due is still running. */
export async function describeMissedPrice(
  chain: Chain,
  pool: Pool,
  now: bigint,
): Promise<string | undefined> {
  const rule = priceRuleOf(pool);
  if (!rule) return undefined;
  const periodSeconds = await read(chain, oracleAt(rule.feed).resolution()).catch(
    (error: unknown) => {
      if (error instanceof RpcError) throw error;
      // A feed that cannot say even this is not worth waiting for.
      return 0;
    },
  );
  if (now < rule.observe_at + BigInt(periodSeconds)) return undefined;
  return `Pool ${pool.pool_id} got no price for ${dateOf(rule.observe_at)}. Without one, it is cancelled for refunds on ${dateOf(rule.observe_at + CANCEL_GRACE)}.`;
}
