import { expect, test } from 'vitest';
import { withoutDiagnostics } from '#sandbox/rough/behaviours.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { freezeUsdc } from '#testing/freeze.ts';
import { largestTerms, poolsIn } from '../../../contracts/tests/markets/pools.ts';
import { execute } from '../transactions/execute.ts';
import { claimAllIntent } from './claim-all.ts';
import { MAX_CLAIMS } from './limits.ts';

const rig = useRig();

/** A new user, who is owed a refund of 7 by a pool for each of `drafts`. */
async function refunds(drafts) {
  const verbs = poolsIn(rig.world);
  const user = await rig.world.newAccount({ USDC: 1000n });
  const pools = [];
  for (const draft of drafts) {
    const pool_id = await verbs.create(draft);
    await verbs.stake(user, pool_id, 0, 7n);
    await verbs.cancel(pool_id);
    pools.push({ pool_id, token: draft.token });
  }
  const plan = (some = pools) => claimAllIntent(rig.chain, { user: user.address, pools: some });
  return { user, pools, plan };
}

test('pools in a frozen token are left out and named, whoever is frozen', async () => {
  const { world, chain } = rig;
  const { XLM, USDC } = world.tokens;
  const { user, pools, plan } = await refunds([USDC, XLM, USDC, XLM].map((token) => ({ token })));
  const leftOut = `Not included: pools ${pools[0].pool_id}, ${pools[2].pool_id}.`;
  expect((await plan()).notes).toEqual([]);

  await freezeUsdc(world, chain.markets.address);
  expect((await plan()).notes).toEqual([
    `${leftOut} The token’s issuer has frozen a balance in this payment. The token is USDC.`,
  ]);
  await freezeUsdc(world, chain.markets.address, false);

  await freezeUsdc(world, user.address);
  rig.proxy.inject(withoutDiagnostics);
  const intent = await plan();
  expect(intent.notes).toEqual([
    expect.stringContaining(`${leftOut} The issuer of USDC has frozen your`),
  ]);
  expect((await execute(chain, user, intent)).result).toEqual([7n, 7n]);
  await expect(plan([pools[0]])).rejects.toMatchObject({ problem: 'frozen' });

  rig.proxy.inject(() => ({ kind: 'http', status: 503 }));
  await expect(plan()).rejects.toMatchObject({ name: 'RpcError' });
});

test('20 large pools under archived code are claimed in two transactions', async () => {
  const { world, chain } = rig;
  const large = { ...largestTerms, token: world.tokens.XLM };
  const { user, pools, plan } = await refunds(Array(MAX_CLAIMS).fill(large));
  await world.skip(200 * 86_400);

  const first = await plan();
  const { result } = await execute(chain, user, first);
  const rest = pools.slice(result.length);
  const ids = rest.map(({ pool_id }) => pool_id).join(', ');
  expect(first.notes).toEqual([expect.stringContaining(`${ids}. One transaction has no room`)]);
  expect((await execute(chain, user, await plan(rest))).result).toEqual(rest.map(() => 7n));
});
