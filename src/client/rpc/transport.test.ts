import { Keypair } from '@stellar/stellar-sdk/base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fullQueues, overloads } from '#sandbox/rough/behaviours.ts';
import { listen } from '#services/listen.ts';
import { type Fault, nextRequests, startFaultProxy, stuckNode } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { readSolvency } from '../access/solvency.ts';
import { read } from '../calls/read.ts';
import { loadConfig, SANDBOX_PASSPHRASE, TESTNET_PASSPHRASE } from '../config.ts';
import { readAccount } from '../ledger/accounts.ts';
import { fundWithFriendbot } from '../sandbox/controls.ts';
import { readBalance } from '../tokens/balances.ts';
import { execute } from '../transactions/execute.ts';
import { keypairSigner } from '../transactions/signer.ts';

const rig = useRig();
const rpcError = (code: number, message: string): Fault => ({ kind: 'rpc-error', code, message });
const simulationError = (error: string): Fault => ({ kind: 'answer', result: { error } });
const asked = (name: string, { requests } = rig.proxy) =>
  requests.filter(({ method }) => method === name);

async function readTips(chain = rig.chain) {
  const query = { recipient: rig.world.accounts.treasury.address, token: rig.world.tokens.XLM };
  return (await read(chain, chain.donations.get_donations(query))).total;
}

describe('a refusal', () => {
  test.for<Fault>([
    ...overloads,
    ...fullQueues,
    rpcError(-32005, 'limit exceeded'),
    rpcError(42, 'a code that nobody has seen'),
    rpcError(-32600, 'Too Many Requests'),
    { kind: 'http', status: 403 },
    { kind: 'http', status: 404 },
    simulationError('database is locked'),
    simulationError('HostError: Error(Storage, InternalError)'),
  ])('is tried again: %j', async (fault) => {
    rig.proxy.inject(nextRequests('simulateTransaction', fault));
    expect(await readTips()).toBe(await rig.tipsReceived());
    expect(asked('simulateTransaction')).toHaveLength(2);
  });

  test.for<Fault>([
    rpcError(-32602, 'invalid parameters'),
    rpcError(-32601, 'method not found'),
    { kind: 'http', status: 413 },
    simulationError('HostError: Error(Budget, ExceededLimit)'),
  ])('is final when the request is at fault: %j', async (fault) => {
    rig.proxy.inject(nextRequests('simulateTransaction', fault));
    await expect(readTips()).rejects.not.toMatchObject({ isTransient: true });
    expect(asked('simulateTransaction')).toHaveLength(1);
  });

  test('from a server that stays busy is an outage, never a contract’s answer', async () => {
    rig.proxy.inject(({ method }) => (method === 'getNetwork' ? undefined : fullQueues[1]));
    const failure = await readTips(rig.connect({}, { holdUpMs: 100 })).catch((error) => error);
    expect(failure).toMatchObject({ name: 'RpcError', isTransient: true });
  });
});

describe('a node that is behind', () => {
  test('gives no answer older than the client’s own transaction', async () => {
    const { user1 } = rig.world.accounts;
    const stuck = await stuckNode(rig.world.sandbox);
    const before = await rig.tipsReceived();
    const { record } = await execute(rig.chain, user1, rig.tip(user1, 5n));

    rig.proxy.inject(() => stuck);
    expect(await readTips(rig.connect())).toBe(before);
    rig.proxy.inject(nextRequests('simulateTransaction', stuck, stuck, stuck, stuck));
    expect(await readTips()).toBe(before + 5n);
    rig.proxy.inject(nextRequests('getLedgerEntries', stuck));
    expect((await readAccount(rig.chain, user1.address)).account!.sequence).toBe(record.sequence);
  });

  test('is an error that says so when it never catches up', async () => {
    const chain = rig.connect({}, { holdUpMs: 100 });
    const stuck = await stuckNode(rig.world.sandbox);
    await rig.world.skip(5);
    await chain.rpc.getHealth();
    rig.proxy.inject(() => stuck);
    await expect(readTips(chain)).rejects.toThrow('has not caught up');
  });

  test('is waited for after friendbot, and its refusal of the new account fails nothing', async () => {
    const stuck = await stuckNode(rig.world.sandbox);
    const user = keypairSigner(Keypair.random().secret());
    await fundWithFriendbot(rig.world.config.friendbotUrl, user.address);
    rig.proxy.inject(({ method }) => (asked(method).length <= 2 ? stuck : undefined));
    const balance = await readBalance(rig.chain, rig.chain.nativeToken, user.address);
    expect(balance.amount).toBe(10_000n * 10n ** 7n);
    await execute(rig.chain, user, rig.tip(user, 1n), { maxAttempts: 1 });
    expect(asked('sendTransaction')).toHaveLength(3);
  });
});

describe('with fallback servers', () => {
  const onTestnet: Fault = { kind: 'answer', result: { passphrase: TESTNET_PASSPHRASE } };
  async function another() {
    const proxy = await startFaultProxy(rig.world.config.rpcUrl);
    onTestFinished(() => proxy.stop());
    return proxy;
  }

  test('an envelope is followed to the next one, past one on another network', async () => {
    const { user1 } = rig.world.accounts;
    const [foreign, spare] = [await another(), await another()];
    foreign.inject(({ method }) => (method === 'getNetwork' ? onTestnet : undefined));
    rig.proxy.inject(({ method }) => {
      if (method === 'sendTransaction') return { kind: 'lose-reply' };
      return asked('sendTransaction').length > 0 ? { kind: 'drop' } : undefined;
    });
    const before = await rig.tipsReceived();
    const chain = rig.connect({ fallbackRpcUrls: [foreign.url, spare.url] });
    await execute(chain, user1, rig.tip(user1, 3n), { maxAttempts: 1 });
    await execute(chain, user1, rig.tip(user1, 40n), { maxAttempts: 1 });
    expect(await readTips(chain)).toBe(before + 43n);
    expect(asked('sendTransaction', foreign)).toEqual([]);
    expect(asked('sendTransaction')).toHaveLength(1);
  });

  test('one that is stuck gives way, and none is asked while the first answers', async () => {
    const spare = await another();
    const chain = rig.connect({ fallbackRpcUrls: [spare.url] });
    const stuck = await stuckNode(rig.world.sandbox);
    const { user1 } = rig.world.accounts;
    await execute(chain, user1, rig.tip(user1, 1n));
    expect(spare.requests).toEqual([]);
    rig.proxy.inject(() => stuck);
    expect(await readTips(chain)).toBe(await rig.tipsReceived());
  });
});

test.for([
  [`${SANDBOX_PASSPHRASE} `, 'they differ only in spaces'],
  [TESTNET_PASSPHRASE, 'is on Sandbox, not Testnet'],
])('with the passphrase “%s” no figure is read', async ([networkPassphrase, reason]) => {
  const chain = rig.connect({ networkPassphrase });
  await expect(readSolvency(chain, chain.nativeToken)).rejects.toThrow(reason);
});

test('a busy friendbot is not mistaken for one that has funded the account before', async () => {
  const busy = await listen(() => new Response('', { status: 429 }));
  onTestFinished(() => busy.close());
  await expect(fundWithFriendbot(busy.url, Keypair.random().publicKey())).rejects.toThrow(
    'Try again',
  );
});

test('a user and password in a URL are sent as Basic authorisation, and appear in no error', async () => {
  const expected = `Basic ${Buffer.from('ada:k€y:@1').toString('base64')}`;
  const server = await listen((request) => {
    if (request.headers.get('authorization') !== expected) return new Response('', { status: 401 });
    return request.method === 'GET'
      ? Response.json({ ...rig.world.config, rpcUrl: '/rpc' })
      : rig.world.sandbox.fetch(request);
  });
  onTestFinished(() => server.close());
  const as = (password: string) =>
    server.url.replace('//', `//ada:${encodeURIComponent(password)}@`);

  const chain = rig.connect(await loadConfig(`${as('k€y:@1')}/config.json`));
  expect(await readTips(chain)).toBe(await rig.tipsReceived());
  const error = await readTips(rig.connect({ rpcUrl: `${as('mistyped')}/rpc` })).catch((e) => e);
  expect(error.message).toContain('does not accept the key');
  expect(`${error.details} ${error.cause}`).not.toContain('mistyped');
});
