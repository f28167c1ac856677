import { readVersion } from '#client/access/versions.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { Pool } from '#client/generated/markets.ts';
import { type AgendaFilter, readStakedAgenda } from '#client/markets/agenda.ts';
import { abandonedAt, answerDueAt, priceRuleOf } from '#client/markets/lifecycle.ts';
import {
  cancelPoolIntent,
  finalizePoolIntent,
  resolveByOracleIntent,
} from '#client/markets/outcome-intents.ts';
import { ownPairName } from '#client/prices/pairs.ts';
import { maxAmount, minAmount } from '#client/tokens/amounts.ts';
import { type Duty, type DutyContext, isNetworkTrouble } from '../duty.ts';
import { describeFailure } from '../status.ts';
import { describeMissedPrice } from './missed-price.ts';

/** A price usually lands a ledger or two after its pool falls due, so the first tries are eager. */
const EAGER_TRIES = 5;
const MAX_RETRY_SECONDS = 300;

/** After settling this many it looks again, so that a long line never holds up a pool that matters more. */
const POOLS_PER_RUN = 10;
/** How far back a run looks again, in case the last one asked a server that was behind. */
const OVERLAP_SECONDS = 3600n;

/** Anyone can make a pool that will never be settled, so the health report names only the first. */
const MAX_NAMED = 20;

interface Setback {
  tries: number;
  retryAt: bigint;
  /** Absent while the pool waits for a price that may still come. */
  warning: string | undefined;
}

const isRefusal = (error: unknown, variant: string): boolean =>
  error instanceof ContractError && error.variant === variant;

const dueAt = (pool: Pool): bigint => pool.proposal?.final_at ?? answerDueAt(pool);

/**
 * Resolves price pools, refunds those whose price never came, and makes proposals final. It leaves
 * empty pools alone: anyone can make those by the hundred, and nobody waits for them.
 */
export function poolDuty(context: DutyContext): Duty {
  const { chain, account, logger, signal } = context;
  let setbacks = new Map<bigint, Setback>();
  /** No work fell due before this, so the empty pools that pile up there are not read again. */
  let from = 0n;

  /** Another's feed may forget a price within a day; ours keep theirs for a month. */
  function isPerishable(pool: Pool): number {
    const rule = priceRuleOf(pool);
    return Number(rule !== undefined && !ownPairName(chain.config, rule.feed));
  }

  /** The perishable first, and then the largest. */
  async function readDuePools(time: bigint): Promise<Pool[]> {
    const version = await readVersion(chain, 'markets');
    const filter: AgendaFilter = { tasks: ['ReadPrice', 'Finalize'], from, to: time };
    const pools = await readStakedAgenda(chain, version, filter);
    from = maxAmount(0n, pools.map(dueAt).reduce(minAmount, time) - OVERLAP_SECONDS);
    return pools.sort((a, b) => isPerishable(b) - isPerishable(a));
  }

  async function settle(pool: Pool, now: bigint): Promise<string> {
    if (pool.proposal) {
      await context.send(finalizePoolIntent(chain, pool));
      return 'Made a proposal final';
    }
    try {
      await context.send(resolveByOracleIntent(chain, pool));
      return 'Resolved a price pool';
    } catch (error) {
      const refundAt = abandonedAt(pool);
      if (isNetworkTrouble(error) || refundAt === undefined || now < refundAt) throw error;
      await context.send(cancelPoolIntent(chain, { caller: account, pool }));
      return 'Cancelled a price pool that got no price';
    }
  }

  async function attempt(pool: Pool, now: bigint, tries: number): Promise<Setback | undefined> {
    try {
      logger.info({ pool: String(pool.pool_id) }, await settle(pool, now));
      return undefined;
    } catch (error) {
      if (isNetworkTrouble(error) || signal.aborted) throw error;
      if (isRefusal(error, 'PoolAlreadyResolved')) return undefined;
      const wait =
        tries < EAGER_TRIES ? 0 : Math.min(2 ** (tries - EAGER_TRIES), MAX_RETRY_SECONDS);
      const warning = isRefusal(error, 'OracleError')
        ? await describeMissedPrice(chain, pool, now)
        : `Pool ${pool.pool_id}: ${describeFailure(error)}`;
      return { tries, retryAt: now + BigInt(wait), warning };
    }
  }

  return {
    name: 'pools',
    async run({ time }) {
      const remaining = new Map<bigint, Setback>();
      let settled = 0;
      for (const pool of await readDuePools(time)) {
        const earlier = setbacks.get(pool.pool_id);
        const isWaiting = settled === POOLS_PER_RUN || (earlier && time < earlier.retryAt);
        const setback = isWaiting ? earlier : await attempt(pool, time, (earlier?.tries ?? 0) + 1);
        if (setback) remaining.set(pool.pool_id, setback);
        else if (!isWaiting) settled++;
      }
      setbacks = remaining;
      const warnings = [...remaining.values()].flatMap(({ warning }) => warning ?? []);
      return { warnings: warnings.slice(0, MAX_NAMED), figures: { stuck_pools: warnings.length } };
    },
  };
}
