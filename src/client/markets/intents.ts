// Creating pools, putting money in and taking it out, and the admin's settings.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { MarketParams, Pool, PoolRules } from '../generated/markets.ts';
import { quoted } from '../input/isolate.ts';
import { formatBps, formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { LiveFigure } from '../transactions/figure.ts';
import type { Intent } from '../transactions/intent.ts';
import { outcomeName, type RuledPool } from './lifecycle.ts';
import { payoutIf, withStake } from './payouts.ts';
import { poolName, poolNames, question, subjectOf } from './review-lines.ts';

export interface NewPool {
  creator: string;
  params: MarketParams;
  /** Needs version 2 of the contract. */
  rules?: PoolRules;
}

/** `terms` spell out for the review what is being fixed. */
export function createPoolIntent(
  chain: Chain,
  { creator, params, rules }: NewPool,
  terms: string[] = [],
): Intent<bigint> {
  return {
    title: 'Create a pool',
    call: rules
      ? chain.markets.create_market_with_rules({ creator, params, rules })
      : chain.markets.create_market({ creator, params }),
    notes: [
      ...subjectOf({ ...params, rules }),
      ...terms,
      'None of this can be changed afterwards.',
    ],
    tell: ({ result }) => ({
      headline: `Pool ${result} is open for stakes`,
      lines: [question(params)],
    }),
  };
}

export interface Stake {
  user: string;
  pool: RuledPool;
  token: Token;
  outcome: number;
  amount: bigint;
}

/** What a stake would be paid if it is right. One that is still to be made adds to the pot first. */
export function payoutFigure(
  chain: Chain,
  { pool, token, outcome, amount }: Stake,
  state: 'to be made' | 'made',
): LiveFigure {
  const payoutFrom = (pot: Pool): bigint =>
    payoutIf(state === 'made' ? pot : withStake(pot, outcome, amount), outcome, amount);
  return {
    label: 'Payout if right',
    hint: 'It moves with every stake until the pool closes.',
    token,
    amount: payoutFrom(pool),
    read: async () =>
      payoutFrom(await read(chain, chain.markets.get_pool({ pool_id: pool.pool_id }))),
    worseWhen: 'lower',
  };
}

export function stakeIntent(chain: Chain, stake: Stake, warning?: string): Intent<undefined> {
  const { user, pool, token, outcome, amount } = stake;
  return {
    title: `Stake ${formatTokenAmount(amount, token)} in ${poolName(pool)} on ${quoted(outcomeName(pool, outcome))}`,
    call: chain.markets.place_prediction({ user, pool_id: pool.pool_id, amount, outcome }),
    spends: [{ token: pool.token, maxAmount: amount }],
    figure: payoutFigure(chain, stake, 'to be made'),
    notes: [
      ...subjectOf(pool),
      ...(warning ? [warning] : []),
      'A stake cannot be taken back, and you lose it if another outcome wins.',
    ],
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
  return {
    title: `Claim from ${poolNames(poolIds)}`,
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
