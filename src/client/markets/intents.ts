// Text that users wrote always ends its sentence, so that it cannot reorder or pose as our words.
import type { Chain } from '../chain.ts';
import type { MarketParams, Pool } from '../generated/markets.ts';
import { formatBps, formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import { outcomeName, priceRuleOf } from './lifecycle.ts';
import { disputeBond, feeIf, prizeIf, stakeOn } from './payouts.ts';

const poolName = ({ pool_id }: Pick<Pool, 'pool_id'>): string => `pool ${pool_id}`;
const question = ({ description }: Pick<Pool, 'description'>): string => `Question: ${description}`;

/** `terms` spell out for the review what is being fixed. */
export function createPoolIntent(
  chain: Chain,
  { creator, params }: { creator: string; params: MarketParams },
  terms: string[] = [],
): Intent<bigint> {
  return {
    title: 'Create a pool',
    call: chain.markets.create_market({ creator, params }),
    notes: [question(params), ...terms, 'None of this can be changed afterwards.'],
  };
}

export interface Stake {
  user: string;
  pool: Pool;
  token: Token;
  outcome: number;
  amount: bigint;
}

export function stakeIntent(
  chain: Chain,
  { user, pool, token, outcome, amount }: Stake,
  warning?: string,
): Intent<undefined> {
  const stake = formatTokenAmount(amount, token);
  return {
    title: `Stake ${stake} in ${poolName(pool)} on “${outcomeName(pool, outcome)}”`,
    call: chain.markets.place_prediction({ user, pool_id: pool.pool_id, amount, outcome }),
    spends: [{ token: pool.token, maxAmount: amount }],
    notes: [
      question(pool),
      ...(priceRuleOf(pool) ? ['The pool’s price rule decides, whatever its question says.'] : []),
      ...(warning ? [warning] : []),
      'A stake cannot be taken back, and you lose it if another outcome wins. What it would pay moves until the pool closes.',
    ],
  };
}

interface Verdict {
  pool: Pool;
  token: Token;
  outcome: number;
}

function whoIsPaid({ pool, token, outcome }: Verdict): string {
  const amount = (value: bigint): string => formatTokenAmount(value, token);
  const staked = stakeOn(pool, outcome);
  return staked === 0n
    ? 'Nobody picked this outcome, so every stake is refunded.'
    : `Those who staked ${amount(staked)} on it share ${amount(prizeIf(pool, outcome))}, and the treasury gets a fee of ${amount(feeIf(pool, outcome))}.`;
}

export function resolvePoolIntent(
  chain: Chain,
  { operator, ...verdict }: Verdict & { operator: string },
): Intent<undefined> {
  const { pool, outcome } = verdict;
  const isFinal = pool.dispute_window === 0n;
  const action = isFinal ? `Resolve ${poolName(pool)} as` : `Propose for ${poolName(pool)}:`;
  return {
    title: `${action} “${outcomeName(pool, outcome)}”`,
    call: chain.markets.resolve_pool({ operator, pool_id: pool.pool_id, outcome }),
    notes: [
      question(pool),
      whoIsPaid(verdict),
      isFinal
        ? 'This pool has no dispute window, so the outcome is final at once.'
        : 'A proposal cannot be withdrawn. It becomes final unless a participant disputes it in time.',
    ],
  };
}

export function resolveByOracleIntent(chain: Chain, pool: Pool): Intent<undefined> {
  return {
    title: `Resolve ${poolName(pool)} from its price feed`,
    call: chain.markets.resolve_by_oracle({ pool_id: pool.pool_id }),
    notes: [question(pool)],
  };
}

export function disputeIntent(
  chain: Chain,
  { user, pool }: { user: string; pool: Pool },
): Intent<undefined> {
  return {
    title: `Dispute the outcome of ${poolName(pool)}`,
    call: chain.markets.dispute_outcome({ user, pool_id: pool.pool_id }),
    spends: [{ token: pool.token, maxAmount: disputeBond(pool) }],
    notes: [
      question(pool),
      'The bond comes back with your claim if the admin changes the outcome or the pool is cancelled. Otherwise you lose it.',
    ],
  };
}

export function settleDisputeIntent(
  chain: Chain,
  { admin, ...verdict }: Verdict & { admin: string },
): Intent<undefined> {
  const { pool, outcome } = verdict;
  return {
    title: `Decide ${poolName(pool)} as “${outcomeName(pool, outcome)}”`,
    call: chain.markets.settle_dispute({ admin, pool_id: pool.pool_id, outcome }),
    notes: [
      question(pool),
      whoIsPaid(verdict),
      outcome === pool.proposal?.outcome
        ? 'This upholds the proposal for good, and the bond goes to the treasury.'
        : 'This overturns the proposal for good, and the bond goes back to the disputer.',
    ],
  };
}

export function finalizePoolIntent(chain: Chain, pool: Pool): Intent<undefined> {
  return {
    title: `Make the outcome of ${poolName(pool)} final`,
    call: chain.markets.finalize_pool({ pool_id: pool.pool_id }),
    notes: [question(pool)],
  };
}

export function cancelPoolIntent(
  chain: Chain,
  { caller, pool }: { caller: string; pool: Pool },
): Intent<undefined> {
  return {
    title: `Cancel ${poolName(pool)}`,
    call: chain.markets.cancel_pool({ caller, pool_id: pool.pool_id }),
    notes: [question(pool), 'Everyone can then claim their whole stake back. This is final.'],
  };
}

export function claimIntent(
  chain: Chain,
  { user, pool }: { user: string; pool: Pool },
): Intent<bigint> {
  return {
    title: `Claim from ${poolName(pool)}`,
    call: chain.markets.claim_winnings({ user, pool_id: pool.pool_id }),
    payouts: [{ token: pool.token, to: user }],
    notes: [question(pool)],
  };
}

export function claimManyIntent(
  chain: Chain,
  { user, poolIds }: { user: string; poolIds: bigint[] },
): Intent<bigint[]> {
  const pools = `${poolIds.length === 1 ? 'pool' : 'pools'} ${poolIds.join(', ')}`;
  return {
    title: `Claim from ${pools}`,
    call: chain.markets.claim_many({ user, pool_ids: poolIds }),
  };
}

export function archivePoolIntent(
  chain: Chain,
  { admin, pool }: { admin: string; pool: Pool },
): Intent<undefined> {
  return {
    title: `Archive ${poolName(pool)}`,
    call: chain.markets.archive_event({ admin, market_id: pool.pool_id }),
    notes: [question(pool), 'It is marked as archived for good. Claims stay open.'],
  };
}

export function setPoolFeeIntent(
  chain: Chain,
  { admin, feeBps }: { admin: string; feeBps: number },
): Intent<undefined> {
  return {
    title: `Set the pool fee to ${formatBps(feeBps)}`,
    call: chain.markets.set_fee_bps({ admin, fee_bps: feeBps }),
    notes: ['Pools that already exist keep their fee.'],
  };
}

export function setPoolTreasuryIntent(
  chain: Chain,
  { admin, treasury }: { admin: string; treasury: string },
): Intent<undefined> {
  return {
    title: 'Change the treasury for pools',
    call: chain.markets.set_treasury({ admin, treasury }),
    notes: [`Fees not yet withdrawn, and all later ones, will go to ${treasury}.`],
  };
}

export function withdrawPoolFeesIntent(chain: Chain, token: Token): Intent<bigint> {
  return {
    title: `Send pool fees in ${token.symbol} to the treasury`,
    call: chain.markets.withdraw_fees({ token: token.address }),
  };
}
