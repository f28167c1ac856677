// "Payouts" in docs/contracts/markets.md: stakes in, claims and fees out.
import type { marketsSpec } from '#client/generated/markets.ts';
import { markets } from '../cast.ts';
import { onlyAdmin } from '../common/access.ts';
import { balanceOf, isShort, pay } from '../common/tokens.ts';
import { found, isOutside, type Model, objectIf, reach, refuseIf, sum } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import * as books from './books.ts';

export const poolAt = (model: Model, id: bigint): books.Pool =>
  found(model, model.markets.pools[Number(id)], 'PoolNotFound');

export function deposit(model: Model, token: string, from: string, amount: bigint): void {
  refuseIf(model, {});
  refuseIf(model, {
    InsufficientBalanceOrStakeLimit: amount > balanceOf(model, token, from),
    Shortfall: isShort(model, token, markets),
  });
  pay(model, { token, from, to: markets, amount }, 'TokenError');
}

/** Returns what is due. */
function bookClaim(model: Model, user: string, id: bigint): bigint {
  const pool = poolAt(model, id);
  if (pool.phase === 'Proposed' && model.now >= (pool.finalAt ?? 0n)) {
    pool.phase = 'Resolved';
    reach(model, { 'made final by a claim': true });
  }
  const staker = pool.stakers[user];
  const AlreadyClaimed = staker?.claimed ?? pool.strangers.includes(user);
  refuseIf(model, { PoolNotResolved: !books.isFinal(pool), AlreadyClaimed });
  if (!staker) {
    pool.strangers.push(user);
    return 0n;
  }
  const [share, bond] = [books.shareOf(pool, staker), books.bondDueTo(pool, user)];
  const dustBefore = books.standingOf(pool).dust;
  staker.claimed = true;
  reach(model, {
    won: books.hasWinners(pool) && share > 0n,
    lost: share === 0n,
    'refunded by a cancelled pool': pool.phase === 'Cancelled',
    'refunded as nobody won': pool.phase === 'Resolved' && !books.hasWinners(pool),
    'fee capped by the losing stakes':
      books.hasWinners(pool) &&
      books.feeOf(pool) < (books.potOf(pool) * BigInt(pool.feeBps)) / 10_000n,
    'bond returned': bond > 0n,
    'dust to the treasury': books.standingOf(pool).dust > dustBefore,
    'claimed from a pool of release 1': pool.version !== model.versions[markets],
  });
  return share + bond;
}

/** The token is asked only once every claim is in order, and not for a claim of nothing. */
function claim(model: Model, to: string, ids: bigint[]): bigint[] {
  const due = ids.map((id) => ({
    amount: bookClaim(model, to, id),
    token: poolAt(model, id).token,
  }));
  for (const { token, amount } of due) {
    if (amount > 0n) pay(model, { token, from: markets, to, amount }, 'TokenError');
  }
  return due.map(({ amount }) => amount);
}

export const payingRules = {
  place_prediction(model, { user, pool_id, amount, outcome }) {
    objectIf(model, { Paused: model.paused[markets], InvalidPredictionAmount: amount <= 0n });
    const pool = poolAt(model, pool_id);
    const holdings = model.keys.creators[pool.creator ?? '']?.holdings;
    objectIf(model, {
      PoolAlreadyResolved: pool.phase !== 'Open',
      PredictionTooLate: model.now >= pool.end_time,
      InvalidData: outcome >= pool.outcomes.length,
      InsufficientBalanceOrStakeLimit: amount < pool.min_stake,
      NotAKeyHolder: pool.holders_only && !holdings?.[user],
    });
    deposit(model, pool.token, user, amount);
    const { stakes } = (pool.stakers[user] ??= {
      stakes: pool.outcomes.map(() => 0n),
      claimed: false,
    });
    stakes[outcome] = (stakes[outcome] ?? 0n) + amount;
    reach(model, { 'staked as a key holder': pool.holders_only });
  },
  claim_winnings: (model, { user, pool_id }) => sum(claim(model, user, [pool_id])),
  claim_many(model, { user, pool_ids }) {
    refuseIf(model, { InvalidData: isOutside(pool_ids.length, 1, 20) });
    return claim(model, user, pool_ids);
  },
  withdraw_fees(model, { token }) {
    const { treasury, withdrawn, pools } = model.markets;
    if (!pools.some((pool) => pool.token === token)) return 0n;
    const amount = books.accruedFees(model.markets, token);
    refuseIf(model, { Shortfall: isShort(model, token, markets) });
    pay(model, { token, from: markets, to: treasury, amount }, 'TokenError');
    withdrawn[token] = (withdrawn[token] ?? 0n) + amount;
    return amount;
  },
  set_fee_bps(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidData: args.fee_bps > 10_000 });
    model.markets.feeBps = args.fee_bps;
  },
  set_treasury(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidData: args.treasury === markets });
    model.markets.treasury = args.treasury;
  },
} satisfies Rules<typeof marketsSpec>;
