import type { Call } from '#client/calls/contract.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { MarketParams, Pool } from '#client/generated/markets.ts';
import { HOUR } from '#client/markets/limits.ts';
import { marketParams } from '#client/markets/params.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { World } from '#testing/world.ts';

/** For `startWorld`: time moves only when a test skips it, so boundaries can be hit to the second. */
export const frozenClock = { now: () => Date.UTC(2030, 0, 1) };

const labels = (count: number, bytes: number) =>
  Array.from({ length: count }, (_, index) => String(index).padEnd(bytes, 'x'));

export const largestTerms = {
  description: 'x'.repeat(256),
  metadata_url: 'x'.repeat(512),
  outcomes: labels(16, 64),
  category: 'x'.repeat(32),
  tags: labels(5, 32),
};

/** The verbs that the contract's tests and the browser's share. Calls bypass the client's checks. */
export function poolsIn(world: World) {
  const { markets } = world.chain;
  const { admin, operator, user1 } = world.accounts;

  /** By default a No or Yes pool in XLM that closes in an hour. */
  const params = async (draft: Partial<MarketParams> = {}) =>
    marketParams({
      description: 'Will it rain?',
      token: world.tokens.XLM,
      end_time: draft.end_time ?? (await world.now()) + HOUR,
      ...draft,
    });
  const result = async <Result>(signer: Signer, call: Call<Result>) =>
    (await world.send(signer, call)).result;

  return {
    params,
    get: (pool_id: bigint): Promise<Pool> => world.read(markets.get_pool({ pool_id })),
    create: async (draft: Partial<MarketParams> = {}, creator: Signer = user1) =>
      result(
        creator,
        markets.create_market({ creator: creator.address, params: await params(draft) }),
      ),
    stake: (user: Signer, pool_id: bigint, outcome: number, amount: bigint) =>
      world.send(user, markets.place_prediction({ user: user.address, pool_id, amount, outcome })),
    resolve: (pool_id: bigint, outcome: number) =>
      world.send(operator, markets.resolve_pool({ operator: operator.address, pool_id, outcome })),
    dispute: (user: Signer, pool_id: bigint) =>
      world.send(user, markets.dispute_outcome({ user: user.address, pool_id })),
    decide: (pool_id: bigint, outcome: number) =>
      world.send(admin, markets.settle_dispute({ admin: admin.address, pool_id, outcome })),
    cancel: (pool_id: bigint, caller: Signer = operator) =>
      world.send(caller, markets.cancel_pool({ caller: caller.address, pool_id })),
    archive: (market_id: bigint) =>
      world.send(admin, markets.archive_event({ admin: admin.address, market_id })),
    claim: (user: Signer, pool_id: bigint) =>
      result(user, markets.claim_winnings({ user: user.address, pool_id })),
    setFee: (fee_bps: number) =>
      world.send(admin, markets.set_fee_bps({ admin: admin.address, fee_bps })),
    withdrawFees: (token: string) => result(user1, markets.withdraw_fees({ token })),
  };
}

/** The name of the contract's error, or "allowed". */
export async function verdict(attempt: Promise<unknown>): Promise<string | undefined> {
  try {
    await attempt;
    return 'allowed';
  } catch (error) {
    if (error instanceof ContractError) return error.variant;
    throw error;
  }
}
