// What an account has in each product, split into what is still at stake and what it can take now.
import { splitValue, stageOf } from '#client/commitments/formulas.ts';
import type { Commitment } from '#client/generated/commitments.ts';
import type { TokenDonations } from '#client/generated/donations.ts';
import type { UserPool } from '#client/generated/markets.ts';
import { saleValue } from '#client/keys/quote.ts';
import type { KeysPortfolio } from '#client/keys/reads.ts';
import { claimableAmount, claimOf, totalStaked } from '#client/markets/claims.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';

/** One for each token of which there is something. Different tokens are never added. */
export type Amounts = { token: string; value: bigint }[];

export interface Worth {
  atStake: Amounts;
  claimable: Amounts;
}

function byToken(amounts: Amounts): Amounts {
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
        value: totalStaked(participation),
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

/** Shares left in a vault after closing count as at stake, since the vault may refuse them again. */
export function worthOfCommitments(commitments: Commitment[], now: bigint): Worth {
  const { due = [], held = [] } = Object.groupBy(commitments, (each) =>
    stageOf(each, now) === 'unlocked' ? 'due' : 'held',
  );
  return {
    atStake: byToken(
      held.map((each) => ({ token: each.asset_address, value: each.current_value })),
    ),
    claimable: byToken(
      due.map((each) => ({
        token: each.asset_address,
        value: splitValue(each, each.current_value, 0).payout,
      })),
    ),
  };
}
