// Claims in the user's terms: what each pool pays and why, before signing and after.
import type { Chain } from '#client/chain.ts';
import { countOf } from '#client/count-of.ts';
import type { Pool } from '#client/generated/markets.ts';
import { isolate } from '#client/input/isolate.ts';
import { claimAllIntent } from '#client/markets/claim-all.ts';
import type { Claim } from '#client/markets/claims.ts';
import { claimIntent } from '#client/markets/intents.ts';
import { isMasked } from '#client/markets/shown.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { readToken, type Token } from '#client/tokens/tokens.ts';
import type { Intent, Story } from '#client/transactions/intent.ts';
import { poolTitle } from '../wording.ts';
import { shareOfWin } from './win.ts';

export interface Claimable {
  pool: Pool;
  claim: Claim;
}

type Priced = Claimable & { token: Token };

function withTokens(chain: Chain, claims: Claimable[]): Promise<Priced[]> {
  return Promise.all(
    claims.map(async (each) => ({ ...each, token: await readToken(chain, each.pool.token) })),
  );
}

function describeClaim({ pool, claim, token }: Priced): string {
  const { result, profit, payout, bond } = claim;
  const amount = (value: bigint): string => formatRounded(value, token);
  const staked = amount(payout - profit);
  const words = {
    won: `Won ${amount(profit)} on top of the ${staked} you staked`,
    lost: `Lost ${amount(-profit)} of the ${staked} you staked`,
    even: `Broke even on ${staked}`,
    refund: `A refund of ${staked}`,
  }[result];
  const withBond = bond > 0n ? `, with your bond of ${amount(bond)} back` : '';
  return isMasked(pool)
    ? `${words}${withBond}, in pool ${pool.pool_id}, whose question an operator has hidden.`
    : `${words}${withBond}: ${isolate(poolTitle(pool))}`;
}

function sumByToken(claims: Priced[], part: 'profit' | 'total'): string {
  const sums = [...Map.groupBy(claims, ({ token }) => token.address).values()].flatMap((same) =>
    same[0] ? formatRounded(sumAmounts(same.map(({ claim }) => claim[part])), same[0].token) : [],
  );
  return sums.join(' and ');
}

function claimStory(claims: Priced[]): Story {
  const lines = claims.map(describeClaim);
  const wins = claims.filter(({ claim }) => claim.result === 'won');
  if (wins.length === 0) return { headline: `You got ${sumByToken(claims, 'total')} back`, lines };
  const where =
    wins.length < claims.length ? ` in ${wins.length} of these ${claims.length} pools` : '';
  // By the return on the stake, since amounts of different tokens cannot be compared.
  const [best] = wins
    .filter(({ pool }) => !isMasked(pool))
    .sort(({ claim: a }, { claim: b }) => Number(b.profit * a.payout - a.profit * b.payout));
  return {
    headline: `You won ${sumByToken(wins, 'profit')}${where}`,
    lines,
    share: best && shareOfWin(best.pool, best.claim, best.token),
  };
}

export async function claimOne(
  chain: Chain,
  user: string,
  one: Claimable,
): Promise<Intent<bigint>> {
  const claims = await withTokens(chain, [one]);
  return {
    ...claimIntent(chain, { user, pool: one.pool }),
    notes: claims.map(describeClaim),
    tell: () => claimStory(claims),
  };
}

/** As many as one transaction can pay. Its receipt goes on to the rest. */
export async function claimAll(
  chain: Chain,
  user: string,
  all: Claimable[],
): Promise<Intent<bigint[]>> {
  const [{ poolIds, ...intent }, priced] = await Promise.all([
    claimAllIntent(chain, { user, pools: all.map(({ pool }) => pool) }),
    withTokens(chain, all),
  ]);
  const claims = priced.filter(({ pool }) => poolIds.includes(pool.pool_id));
  const rest = priced.filter((each) => !claims.includes(each));
  const next = {
    label: `Claim from ${countOf(rest.length, 'more pool')}`,
    intent: () => claimAll(chain, user, rest),
  };
  return {
    ...intent,
    title: claims.length > 1 ? `Claim from ${claims.length} pools` : intent.title,
    notes: [...(intent.notes ?? []), ...claims.map(describeClaim)],
    tell: () => ({ ...claimStory(claims), ...(rest.length > 0 && { next }) }),
  };
}
