// `claim_many` pays all of its pools or none. This finds those that one transaction can pay.
import type { Chain } from '../chain.ts';
import { ClientError, describeError, FundsError, RpcError } from '../errors/errors.ts';
import type { Pool } from '../generated/markets.ts';
import type { Intent } from '../transactions/intent.ts';
import { prepare, TooLargeError } from '../transactions/prepare.ts';
import { claimManyIntent } from './intents.ts';
import { MAX_CLAIMS } from './limits.ts';
import { poolNames } from './review-lines.ts';

type Claimable = Pick<Pool, 'pool_id' | 'token'>;

const NO_ROOM = 'One transaction has no room for more. Claim again afterwards.';

function intentFor(chain: Chain, user: string, pools: Claimable[]): Intent<bigint[]> {
  const tokens = new Set(pools.map(({ token }) => token));
  return {
    ...claimManyIntent(chain, { user, poolIds: pools.map(({ pool_id }) => pool_id) }),
    payouts: [...tokens].map((token) => ({ token, to: user })),
  };
}

async function obstacleTo(
  chain: Chain,
  user: string,
  pools: Claimable[],
): Promise<ClientError | undefined> {
  try {
    await prepare(chain, user, intentFor(chain, user, pools));
    return undefined;
  } catch (error) {
    if (error instanceof RpcError || !(error instanceof ClientError)) throw error;
    return error instanceof TooLargeError && pools.length > 1 ? new TooLargeError(NO_ROOM) : error;
  }
}

function describeLeftOut(leftOut: Map<Claimable, ClientError>): string[] {
  const idsByReason = new Map<string, bigint[]>();
  for (const [{ pool_id }, error] of leftOut) {
    const { message } = describeError(error);
    idsByReason.set(message, [...(idsByReason.get(message) ?? []), pool_id]);
  }
  return [...idsByReason].map(([reason, ids]) => `Not included: ${poolNames(ids)}. ${reason}`);
}

/**
 * Claims as many of `pools` as one transaction can, and names the rest in its notes. When none can
 * be claimed it throws the first reason. One simulation if all is well, and a few for each obstacle.
 */
export async function claimAllIntent(
  chain: Chain,
  { user, pools }: { user: string; pools: Claimable[] },
): Promise<Intent<bigint[]> & { poolIds: bigint[] }> {
  const taken: Claimable[] = [];
  const leftOut = new Map<Claimable, ClientError>();
  let waiting = pools;
  let batchSize = MAX_CLAIMS;
  const leaveOut = (left: Claimable[], reason: ClientError): void => {
    for (const pool of left) leftOut.set(pool, reason);
    waiting = waiting.filter((pool) => !leftOut.has(pool));
  };

  while (waiting.length > 0 && taken.length < MAX_CLAIMS) {
    const batch = waiting.slice(0, Math.min(batchSize, MAX_CLAIMS - taken.length));
    const obstacle = await obstacleTo(chain, user, [...taken, ...batch]);
    const blockedToken =
      obstacle instanceof FundsError && ['frozen', 'no-trustline'].includes(obstacle.problem)
        ? waiting.filter(({ token }) => token === obstacle.token.address)
        : [];
    if (!obstacle) {
      taken.push(...batch);
      waiting = waiting.slice(batch.length);
      batchSize *= 2;
    } else if (blockedToken.length > 0) leaveOut(blockedToken, obstacle);
    else if (batch.length > 1) batchSize = Math.ceil(batch.length / 2);
    else leaveOut(obstacle instanceof TooLargeError ? waiting : batch, obstacle);
  }
  leaveOut(waiting, new TooLargeError(NO_ROOM));

  const [firstReason] = leftOut.values();
  if (taken.length === 0) throw firstReason ?? new ClientError('There is nothing to claim.');
  return {
    ...intentFor(chain, user, taken),
    notes: describeLeftOut(leftOut),
    poolIds: taken.map(({ pool_id }) => pool_id),
  };
}
