import { ContractError, RpcError } from '#client/errors/errors.ts';
import type { Pool } from '#client/generated/markets.ts';
import {
  cancelPoolIntent,
  finalizePoolIntent,
  resolveByOracleIntent,
} from '#client/markets/intents.ts';
import { abandonedAt } from '#client/markets/lifecycle.ts';
import { readAgenda } from '#client/markets/reads.ts';
import type { Duty, DutyContext } from '../duty.ts';
import { describeFailure } from '../status.ts';

/** A price usually lands a ledger or two after its pool falls due, so the first tries are eager. */
const EAGER_TRIES = 5;
const MAX_RETRY_SECONDS = 300;

interface Setback {
  tries: number;
  retryAt: bigint;
  /** Absent when the pool merely has no price, which is nothing for the keeper's operator to mend. */
  warning: string | undefined;
}

const isRefusal = (error: unknown, variant: string): boolean =>
  error instanceof ContractError && error.variant === variant;

/** Resolves price pools, refunds those whose price never came, and makes proposals final. */
export function poolDuty(context: DutyContext): Duty {
  const { chain, account, logger, signal } = context;
  let setbacks = new Map<bigint, Setback>();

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
      if (error instanceof RpcError || refundAt === undefined || now < refundAt) throw error;
      await context.send(cancelPoolIntent(chain, { caller: account, pool }));
      return 'Cancelled a price pool that got no price';
    }
  }

  async function attempt(pool: Pool, now: bigint, tries: number): Promise<Setback | undefined> {
    try {
      logger.info({ pool: String(pool.pool_id) }, await settle(pool, now));
      return undefined;
    } catch (error) {
      if (error instanceof RpcError || signal.aborted) throw error;
      if (isRefusal(error, 'PoolAlreadyResolved')) return undefined;
      const wait =
        tries < EAGER_TRIES ? 0 : Math.min(2 ** (tries - EAGER_TRIES), MAX_RETRY_SECONDS);
      const warning = isRefusal(error, 'OracleError')
        ? undefined
        : `Pool ${pool.pool_id}: ${describeFailure(error)}`;
      return { tries, retryAt: now + BigInt(wait), warning };
    }
  }

  return {
    name: 'pools',
    async run({ time }) {
      const remaining = new Map<bigint, Setback>();
      for (const pool of await readAgenda(chain, { tasks: ['ReadPrice', 'Finalize'], to: time })) {
        const earlier = setbacks.get(pool.pool_id);
        const isWaiting = earlier !== undefined && time < earlier.retryAt;
        const setback = isWaiting ? earlier : await attempt(pool, time, (earlier?.tries ?? 0) + 1);
        if (setback) remaining.set(pool.pool_id, setback);
      }
      setbacks = remaining;
      return { warnings: [...remaining.values()].flatMap(({ warning }) => warning ?? []) };
    },
  };
}
