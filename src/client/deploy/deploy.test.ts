import { afterAll, expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { SANDBOX_PASSPHRASE } from '../config.ts';
import { readAccount } from '../ledger/accounts.ts';
import { fundWithFriendbot, holdLedger } from '../sandbox/controls.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { prepare } from '../transactions/prepare.ts';
import { keypairSigner } from '../transactions/signer.ts';
import { estimateCost } from './cost.ts';
import { deploy, planDeployment, type StepResult } from './deploy.ts';
import { randomSecret } from './secrets.ts';
import { defaultSettings } from './settings.ts';

const sandbox = await startSandbox();
const server = await listen(sandbox.fetch);
const proxy = await startFaultProxy(`${server.url}/rpc`);
afterAll(async () => {
  await proxy.stop();
  await server.close();
  await sandbox.stop();
});

const admin = keypairSigner(randomSecret());
await fundWithFriendbot(`${server.url}/friendbot`, admin.address);
const plan = (changes = {}) =>
  planDeployment(
    { rpcUrl: proxy.url, ledgerCloseMs: 0 },
    { ...defaultSettings(SANDBOX_PASSPHRASE, admin.address), ...changes },
    readWasm,
  );

test('no step costs more than its estimate', async () => {
  const planned = await plan();
  const { fees, total } = await estimateCost(planned);
  const charged: bigint[] = [];
  await deploy(planned, admin, ({ feeCharged }) => charged.push(feeCharged!));
  expect(planned.steps.filter((_, index) => charged[index]! > fees[index]!)).toEqual([]);
  expect(sumAmounts(charged)).toBeGreaterThan(total / 2n);
});

test('a transaction that an interrupted run left waiting is not repeated', async () => {
  const planned = await plan({ name: 'second' });
  const { chain, steps } = planned;
  const sequence = async () => (await readAccount(chain, admin.address)).account!.sequence;
  const start = await sequence();
  await holdLedger(chain, true);
  const { envelope } = await prepare(chain, admin.address, steps[0]!, 200);
  await chain.rpc.sendTransaction(await admin.sign(envelope, chain.passphrase));

  const results: StepResult[] = [];
  proxy.requests.length = 0;
  const deploying = deploy(planned, admin, (result) => results.push(result));
  await expect
    .poll(() => proxy.requests.map(({ method }) => method), { timeout: 60_000 })
    .toContain('sendTransaction');
  await holdLedger(chain, false);
  await deploying;

  expect(results[0]).toEqual({ step: steps[0], feeCharged: undefined });
  expect(await sequence()).toBe(start + BigInt(steps.length));
  expect((await plan({ name: 'second' })).steps).toEqual([]);
});

test('a token contract that does not exist is refused in the plan', async () => {
  const { chain } = await plan({ name: 'never deployed' });
  await expect(plan({ tokens: { GHOST: chain.keys.address } })).rejects.toThrow(
    'There is no contract at',
  );
});
