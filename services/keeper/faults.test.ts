import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { TransactionEnvelope } from '@stellar/stellar-sdk/xdr';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdLedger } from '#client/sandbox/controls.ts';
import { outbid, withoutDiagnostics } from '#sandbox/rough/behaviours.ts';
import { API_KEY } from '#testing/exchange-stand-ins.ts';
import { createStakedPricePool, postPrice, skipToPeriod } from '#testing/feeds.ts';
import { eventually, QUOTED_PRICE, useKeeperRig } from '#testing/keeper-rig.ts';
import { startRoughServer } from '#testing/rough-server.ts';

const rig = await useKeeperRig();
const { world, proxy, exchanges, log } = rig;
const feed = world.config.oracles.BTC_USDT;
/** One pair, so that a keeper's sends come in a known order: the price, then the pool. */
const config = { oracles: { BTC_USDT: feed } };

const record = (timestamp) => ({ price: QUOTED_PRICE, timestamp });
const statusBecomes = (keeper, status) =>
  eventually(() => expect(keeper.health().status).toBe(status));
const countRequests = (name) => proxy.requests.filter(({ method }) => method === name).length;

/** Moves to a new period, in which a pool waits for its price. */
async function startPeriodWithPool() {
  const observeAt = (await skipToPeriod(world)) + 600n;
  const pool = await createStakedPricePool(world, { feed, threshold: QUOTED_PRICE, observeAt });
  await world.skipTo(observeAt);
  return pool;
}

async function expectWorkDoneOnce({ pool_id, observeAt }) {
  await eventually(async () =>
    expect(await world.read(world.chain.markets.get_pool({ pool_id }))).toMatchObject({
      resolved: true,
      outcome: 1,
    }),
  );
  expect(await rig.pricesSince(observeAt)).toEqual([record(observeAt)]);
}

// Reads change nothing, so every moment of a period's work is one of these.
describe.each([
  { work: 'price', send: 1 },
  { work: 'result', send: 2 },
])('a keeper that dies while sending the $work is succeeded cleanly', ({ send }) => {
  test.each([
    { moment: 'before it arrives', kind: 'drop', isHeld: false },
    { moment: 'while it waits in the queue', kind: 'lose-reply', isHeld: true },
    { moment: 'once it is applied', kind: 'lose-reply', isHeld: false },
  ])('$moment', async ({ kind, isHeld }) => {
    const pool = await startPeriodWithPool();
    let sends = 0;
    let holding;
    const died = Promise.withResolvers();
    proxy.inject(({ method }) => {
      if (sends === send) return { kind: 'drop' };
      if (method !== 'sendTransaction' || ++sends < send) return undefined;
      died.resolve();
      return { kind };
    });
    const signer = {
      ...world.accounts.relayer,
      async sign(...args) {
        if (isHeld && sends === send - 1) await (holding = holdLedger(world.chain, true));
        return world.accounts.relayer.sign(...args);
      },
    };
    const first = rig.start({ config, signer });
    await died.promise;
    await first.stop();

    proxy.inject();
    const sentBefore = countRequests('sendTransaction');
    const second = rig.start({ config });
    if (holding) {
      await eventually(() => expect(countRequests('sendTransaction')).toBeGreaterThan(sentBefore));
      await holdLedger(world.chain, false);
    }
    await expectWorkDoneOnce(pool);
    await statusBecomes(second, 'ok');
  });
});

test('two keepers at once post one value a period, and both stay healthy', async () => {
  await skipToPeriod(world);
  const keepers = [rig.start({ config }), rig.start({ config })];
  for (let period = 0; period < 3; period++) {
    await expectWorkDoneOnce(await startPeriodWithPool());
  }
  for (const keeper of keepers) await statusBecomes(keeper, 'ok');
});

test.each([
  { kind: 'drop' },
  { kind: 'http', status: 429 },
  { kind: 'rpc-error', code: -32603, message: 'latency is too high' },
])('cut off from RPC ($kind), it says so and then recovers', async (fault) => {
  await skipToPeriod(world);
  const keeper = rig.start({ config });
  await statusBecomes(keeper, 'ok');
  proxy.inject(() => fault);
  await eventually(() => expect(keeper.health().checks.rpc.status).toBe('failing'));
  const pool = await startPeriodWithPool();
  expect(await rig.pricesSince(pool.observeAt)).toEqual([]);

  proxy.inject();
  await expectWorkDoneOnce(pool);
  await statusBecomes(keeper, 'ok');
  expect(log.filter(({ level, check }) => level === 'error' && check === 'rpc')).toHaveLength(1);
});

test('outbid, it blames no pool, and bids more without waiting for a ledger', async () => {
  const pool = await startPeriodWithPool();
  await postPrice(world, feed, QUOTED_PRICE);
  proxy.inject(({ method, params }) =>
    method === 'sendTransaction' ? outbid(params.transaction, 1000n) : undefined,
  );
  await statusBecomes(rig.start({ config }), 'ok');
  await expectWorkDoneOnce(pool);
  expect(log.filter(({ check }) => check === 'pools')).toMatchObject([
    { level: 'error', msg: 'Network fees rose above what it offered.' },
    { level: 'info', msg: 'Working' },
  ]);
});

test('on a rough server it does each piece of work once', async () => {
  const { rpcUrl } = await startRoughServer(world.sandbox, { seed: 1, lagMs: 200 });
  await skipToPeriod(world);
  const keeper = rig.start({ config: { ...config, rpcUrl } });
  for (let period = 0; period < 2; period++) {
    await expectWorkDoneOnce(await startPeriodWithPool());
  }
  await statusBecomes(keeper, 'ok');
  await keeper.stop();
});

test('with no diagnostics it still knows that a pool merely lacks its price', async () => {
  const pool = await startPeriodWithPool();
  proxy.inject(withoutDiagnostics);
  proxy.requests.length = 0;
  const keeper = rig.start({ config: { oracles: {} } });
  await eventually(() => expect(keeper.health().checks.pools.status).toBe('ok'));
  const calls = proxy.requests.map(({ params }) => atob(params.transaction ?? ''));
  expect(calls).toContainEqual(expect.stringContaining('resolve_by_oracle'));
  expect(keeper.health().checks.pools.problems).toEqual([]);
  rig.start({ config });
  await expectWorkDoneOnce(pool);
});

test('a server that repeats one ledger is a failure, until it moves on', async () => {
  await skipToPeriod(world);
  const keeper = rig.start({ config: { ...config, ledgerCloseMs: 1 } });
  await statusBecomes(keeper, 'ok');
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now');
  onTestFinished(() => clock.mockRestore());
  // Only once it has seen the ledger that its own price closed.
  const { latestLedger } = await world.chain.rpc.getHealth();
  await eventually(() => expect(keeper.figure('ledger')).toEqual({ rpc: latestLedger }));
  clock.mockImplementation(() => now() + 90_000);
  await statusBecomes(keeper, 'failing');
  expect(keeper.health().checks.rpc.problems).toEqual([
    `RPC has stood at ledger ${latestLedger} for over 60 seconds.`,
  ]);
  expect(keeper.figure('ledger')).toEqual({});
  await world.skip(5);
  await statusBecomes(keeper, 'ok');
});

test('its time bound is late enough for the network when its server is a minute behind', async () => {
  await skipToPeriod(world);
  const lastClose = await world.now();
  proxy.requests.length = 0;
  await statusBecomes(rig.start({ config }), 'ok');
  const { params } = proxy.requests.find(({ method }) => method === 'sendTransaction');
  const { cond } = TransactionEnvelope.fromXdr(params.transaction, 'base64').v1.tx;
  // Stellar Core refuses a bound that is less than two ledgers past its own clock.
  expect(cond.timeBounds.maxTime).toBeGreaterThan(lastClose + 60n + 10n);
});

test('an RPC server on another network gets no transaction', async () => {
  await skipToPeriod(world);
  const sentBefore = countRequests('sendTransaction');
  const keeper = rig.start({ config: { networkPassphrase: 'Test SDF Network ; September 2015' } });
  await statusBecomes(keeper, 'failing');
  expect(keeper.health().checks.rpc.problems).toEqual([
    expect.stringContaining('The RPC server is on Sandbox, not Testnet'),
  ]);
  expect(countRequests('sendTransaction')).toBe(sentBefore);
});

test('it posts nothing while its sources are down or disagree, and says why', async () => {
  const pool = await startPeriodWithPool();
  const down = () => new Response(null, { status: 503 });
  exchanges.answerAll(down);
  const keeper = rig.start({ config });
  const reports = (status, problem) =>
    eventually(() =>
      expect(keeper.health()).toMatchObject({
        status,
        checks: { BTC_USDT: { problems: [expect.stringContaining(problem)] } },
      }),
    );
  await reports('failing', 'No source answered.');
  Object.assign(exchanges.answers, { coinbase: '150000.25', kraken: '160000' });
  await reports('failing', 'The sources disagree: Coinbase says 150000.25, Kraken says 160000.');
  Object.assign(exchanges.answers, { coinbase: down, kraken: '0.01' });
  await reports('failing', '2 sources must agree, and only Kraken says 0.01.');
  expect(await rig.pricesSince(pool.observeAt)).toEqual([]);

  Object.assign(exchanges.answers, { coinbase: '150000.25', kraken: '150000.25' });
  await world.skip(5);
  await eventually(async () => expect(await rig.pricesSince(pool.observeAt)).toHaveLength(1));
  await world.skip(60);
  await expectWorkDoneOnce(pool);
  await reports('degraded', 'API Ninjas answered HTTP 503.');
});

test('`conviction keeper` survives a kill, stops on a signal, and shows no secret', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'keeper-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = path.join(folder, 'config.json');
  const rpcKey = 'provider-key-81f3';
  const rpcUrl = `${proxy.url}?key=${rpcKey}`;
  await writeFile(file, JSON.stringify({ ...world.config, ...config }));
  const secret = world.config.demoAccounts.relayer;
  let output = '';

  async function launch() {
    const sources = ['coinbase', 'kraken', 'bitstamp', 'api-ninjas'].map(
      (name) => `--${name}-url=${exchanges.url}`,
    );
    const child = spawn(
      process.execPath,
      ['cli/main.ts', 'keeper', `--config=${file}`, '--port=0', ...sources],
      {
        env: {
          CONVICTION_KEEPER_SECRET: secret,
          API_NINJAS_KEY: API_KEY,
          CONVICTION_RPC_URL: rpcUrl,
        },
      },
    );
    onTestFinished(() => void child.kill('SIGKILL'));
    const from = output.length;
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    const { origin } = await eventually(() => JSON.parse(output.slice(from).split('\n')[0]));
    const health = async () => {
      const response = await fetch(`${origin}/health`);
      const body = await response.text();
      output += `${body}\n`;
      return { code: response.status, ...JSON.parse(body) };
    };
    return { child, health, metrics: async () => (await fetch(`${origin}/metrics`)).text() };
  }

  // Everything that it talks to answers with its secrets.
  const pool = await startPeriodWithPool();
  exchanges.answerAll((request) => Response.json({ error: [...request.headers] }));
  proxy.inject(() => ({ kind: 'rpc-error', code: -32000, message: `bad key ${rpcKey}` }));
  const first = await launch();
  const fails = (check) =>
    eventually(async () =>
      expect(await first.health()).toMatchObject({
        code: 503,
        checks: { [check]: { status: 'failing' } },
      }),
    );
  await fails('rpc');
  expect(await first.metrics()).toContain('conviction_keeper_check_working{check="rpc"} 0');
  proxy.inject();
  await fails('BTC_USDT');

  proxy.inject(({ method }) => {
    if (method === 'sendTransaction') first.child.kill('SIGKILL');
  });
  exchanges.answerAll('150000.25');
  await once(first.child, 'close');
  proxy.inject();
  const second = await launch();
  await expectWorkDoneOnce(pool);
  await eventually(async () =>
    expect(await second.health()).toMatchObject({ code: 200, status: 'ok' }),
  );
  const metrics = await second.metrics();
  output += metrics;
  expect(metrics).toMatch(/^conviction_keeper_spendable_stroops\{check="funds"\} \d{11}/m);
  const alerts = await readFile('deploy/alerts.yml', 'utf8');
  for (const name of alerts.match(/conviction_keeper_\w+/g))
    expect(metrics).toContain(`\n${name}{`);
  second.child.kill('SIGTERM');
  expect(await once(second.child, 'close')).toEqual([0, null]);

  expect(output).toContain('"msg":"Stopped"');
  for (const hidden of [secret, API_KEY, rpcKey]) expect(output).not.toContain(hidden);
});
