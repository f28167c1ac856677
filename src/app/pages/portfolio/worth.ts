// What an account has in each product, split into what is still at stake and what it can take now.
import { splitValue, stageOf } from '#client/commitments/formulas.ts';
import { redeemableValue, type ValuedCommitment } from '#client/commitments/valuation.ts';
import type { TokenDonations } from '#client/generated/donations.ts';
import type { UserPool } from '#client/generated/markets.ts';
import { saleValue } from '#client/keys/quote.ts';
import type { KeysPortfolio } from '#client/keys/reads.ts';
import { claimableAmount, claimOf, totalStaked } from '#client/markets/claims.ts';
import { describeCents } from '#client/prices/dollars.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';

/** One for each token of which there is something. Different tokens are never added. */
export type Amounts = { token: string; value: bigint }[];

export interface Worth {
  atStake: Amounts;
  claimable: Amounts;
}

export function byToken(amounts: Amounts): Amounts {
  return [...Map.groupBy(amounts, ({ token }) => token)]
    .map(([token, each]) => ({ token, value: sumAmounts(each.map(({ value }) => value)) }))
    .filter(({ value }) => value > 0n);
}

export function worthOfPools(held: UserPool[], account: string, now: bigint): Worth {
  const undecided = held.filter((each) => claimOf(each, account, now) === undefined);
  return {
    atStake: byToken(
      undecided.map(({ pool, participation }) => ({
        token: pool.token,
        value:
          totalStaked(participation) + (pool.dispute?.user === account ? pool.dispute.bond : 0n),
      })),
    ),
    claimable: byToken(
      held.map((each) => ({ token: each.pool.token, value: claimableAmount(each, account, now) })),
    ),
  };
}

export function worthOfKeys(
  { token, own, holdings }: KeysPortfolio,
  tips: TokenDonations[],
): Worth {
  // Earnings that a creator has sent to another wallet will not arrive in this one.
  const earnings = own && own.fee_recipient === own.creator ? own.unpaid_fees : 0n;
  return {
    atStake: byToken(
      holdings.map(({ creator, key_count }) => ({ token, value: saleValue(creator, key_count) })),
    ),
    claimable: byToken([
      { token, value: earnings },
      ...tips.map((tip) => ({ token: tip.token, value: tip.donations.available })),
    ]),
  };
}

/**
 * Shares in a vault that does not answer, or left in one after closing, count as at stake, since the
 * vault may refuse them.
 */
export function worthOfCommitments(commitments: ValuedCommitment[], now: bigint): Worth {
  const parts = commitments.map((each) => {
    const due = stageOf(each, now) === 'unlocked' ? redeemableValue(each) : 0n;
    const { payout } = splitValue(each, due, 0);
    return { token: each.asset_address, payout, held: each.current_value - due };
  });
  return {
    atStake: byToken(parts.map(({ token, held }) => ({ token, value: held }))),
    claimable: byToken(parts.map(({ token, payout }) => ({ token, value: payout }))),
  };
}

/** Nothing when no part has a price. `cents` is undefined for a token whose worth is not known. */
export function describeTotal(
  parts: { name: string; cents: bigint | undefined }[],
): string | undefined {
  const priced = parts.flatMap(({ cents }) => cents ?? []);
  if (priced.length === 0) return undefined;
  const total = describeCents(sumAmounts(priced));
  const left = parts.filter(({ cents }) => cents === undefined).map(({ name }) => name);
  return left.length === 0
    ? `In all ${total}`
    : `Without ${left.join(', ')} (worth not known) ${total}`;
}
