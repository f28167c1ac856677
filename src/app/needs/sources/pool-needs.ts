import type { Need } from '#chain/needs/need.ts';
import type { Participation, Pool } from '#client/generated/markets.ts';
import { quoted } from '#client/input/isolate.ts';
import { claimOf, rulingAgainst, stakedOn, totalStaked } from '#client/markets/claims.ts';
import {
  abandonedAt,
  answerDueAt,
  isYesOrNo,
  outcomeName,
  type RuledPool,
  stageOf,
} from '#client/markets/lifecycle.ts';
import type { Tokens } from '#client/tokens/sound-tokens.ts';
import { poolPath } from '#features/markets/paths.ts';
import { poolTitle } from '#features/markets/wording.ts';
import { sumIn } from './report.ts';

export interface HeldPool {
  pool: RuledPool;
  participation: Participation;
}

/** A keeper, where one runs, reads a price within minutes. */
const KEEPER_PATIENCE_SECONDS = 3600n;

function about(
  pool: Pool,
  matter: string,
  label = 'View',
): Pick<Need, 'id' | 'subject' | 'action'> {
  return {
    id: `${matter}:${pool.pool_id}`,
    subject: poolTitle(pool),
    action: { label, to: poolPath(pool.pool_id) },
  };
}

export function closingNeed(pool: Pool, title: string): Need {
  const date = { at: pool.end_time, label: 'Closes' };
  return { ...about(pool, 'close'), urgency: 'upcoming', title, date };
}

function proposalNeed(held: HeldPool, tokens: Tokens, now: bigint): Need | undefined {
  const { pool, participation } = held;
  if (!pool.proposal) return undefined;
  const { outcome, final_at: at } = pool.proposal;
  const name = outcomeName(pool, outcome);
  const proposed = `${isYesOrNo(pool) ? name : quoted(name)} was proposed`;
  const [staked, onProposed] = [totalStaked(participation), stakedOn(participation, outcome)];
  if (staked === onProposed) {
    const title = `${proposed}, as you picked`;
    return { ...about(pool, 'final'), urgency: 'upcoming', title, date: { at, label: 'Final' } };
  }
  const ruling = rulingAgainst(held, now);
  // Someone who hedged, or who would be refunded, loses nothing but may still be owed a win.
  const consequence = ruling
    ? `You lose ${sumIn(tokens, pool.token, ruling.loss)} unless you dispute`
    : 'You have a stake on another outcome';
  return {
    ...about(pool, 'dispute', 'Review'),
    urgency: 'deadline',
    title: `${proposed}. ${consequence}`,
    date: { at, label: 'Disputes end' },
  };
}

function waitingNeed({ pool, participation }: HeldPool, tokens: Tokens, now: bigint): Need {
  const at = abandonedAt(pool) ?? now;
  const stake = sumIn(tokens, pool.token, totalStaked(participation));
  const isPriced = stageOf(pool, now) === 'awaitingPrice';
  if (now >= at) {
    // The contract refuses to cancel a price pool whose feed has the price.
    const title = isPriced
      ? `Overdue: resolve it, or get your ${stake} back if it has no price`
      : `Overdue: you can cancel it and get your ${stake} back`;
    return { ...about(pool, 'overdue', 'Open'), urgency: 'money', title };
  }
  if (isPriced && now >= answerDueAt(pool) + KEEPER_PATIENCE_SECONDS) {
    const title = 'Its price is due, and anyone can resolve it';
    return { ...about(pool, 'price', 'Resolve'), urgency: 'notice', title };
  }
  return {
    ...about(pool, 'refundable'),
    urgency: 'upcoming',
    title: `If it is still undecided, you can get your ${stake} back`,
    date: { at, label: 'Refundable' },
  };
}

/** The one thing, if any, that a stake in a pool asks of `account` at `now`. */
export function poolNeed(
  held: HeldPool,
  account: string,
  tokens: Tokens,
  now: bigint,
): Need | undefined {
  const { pool, participation } = held;
  const claim = claimOf(held, account, now);
  if (claim) {
    if (participation.claimed || claim.total === 0n) return undefined;
    const sum = sumIn(tokens, pool.token, claim.total);
    const title = {
      won: `You won: ${sum} to claim`,
      refund: `A refund: ${sum} to claim`,
      even: `${sum} comes back to you`,
      lost: `${sum} comes back to you`,
    }[claim.result];
    return { ...about(pool, 'claim', 'Claim'), urgency: 'money', title };
  }
  const stage = stageOf(pool, now);
  if (stage === 'open')
    return closingNeed(
      pool,
      `Your stake is ${sumIn(tokens, pool.token, totalStaked(participation))}`,
    );
  return stage === 'proposed' ? proposalNeed(held, tokens, now) : waitingNeed(held, tokens, now);
}
