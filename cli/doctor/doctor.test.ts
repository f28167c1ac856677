import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { StrKey } from '@stellar/stellar-sdk/base';
import { Hono } from 'hono';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import { withoutDiagnostics } from '#sandbox/rough/behaviours.ts';
import { listen } from '#services/listen.ts';
import { allowClawback, clawBack } from '#testing/clawback.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { runCli } from '#testing/run-cli.ts';
import { World } from '#testing/world.ts';
import { buildSite } from '../site/build-site.ts';
import { writeSite } from '../site/write-site.ts';
import { startStack } from '../stack.ts';
import { diagnose } from './doctor.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'conviction-doctor-'));
const file = path.join(folder, 'config.json');
let stack, proxy;

beforeAll(async () => {
  stack = await startStack({ indexer: true, posts: true, prepareSite: buildSite });
  proxy = await startFaultProxy(stack.config.rpcUrl);
});
beforeEach(() => proxy.inject());
afterAll(async () => {
  await proxy.stop();
  await stack.stop();
  rmSync(folder, { recursive: true });
});

const saveConfig = (changes) =>
  writeFileSync(file, JSON.stringify({ ...stack.config, ...changes }));

/** What is neither fine nor skipped. The proxy knows nothing of CORS, so that check is left out. */
async function problems(changes = {}, options = {}) {
  saveConfig(changes);
  const findings = await diagnose({ config: file, timeoutMs: 60_000, ...options });
  const found = findings.filter(({ status }) => status === 'warn' || status === 'fail');
  expect(found.filter(({ remedy }) => !remedy)).toEqual([]);
  return found
    .filter(({ check }) => check !== 'browsers')
    .map(({ status, subject, check, detail }) => `${status} ${subject} ${check}: ${detail}`);
}

test('a sound deployment passes every check, from the address of its site alone', async () => {
  const { code, output } = await runCli(['doctor', '--site', stack.url, '--timeout-ms=60000'])
    .ended;
  expect(code, output).toBe(0);
  expect(output).toContain('Warnings: 0. Failed: 0.');
  for (const check of [
    'rpcUrl history',
    'markets solvency',
    'indexer health',
    'posts health',
    'site headers',
  ]) {
    expect(output).toMatch(new RegExp(`^ok +${check} `, 'm'));
  }
});

test('config.json must name the receipts contract that commitments created', async () => {
  const { contracts } = stack.config;
  expect(await problems({ contracts: { ...contracts, receipts: undefined } })).toEqual([
    expect.stringContaining('warn commitments receipts: config.json does not name it'),
  ]);
  expect(await problems({ contracts: { ...contracts, receipts: contracts.donations } })).toContain(
    'fail commitments receipts: config.json names a contract that commitments did not create.',
  );
});

test('a failure is exit 1 and a line of JSON, and no key is printed though a server repeats it', async () => {
  const key = 'key-0123456789abcdef';
  const message = `no project ${key}\nat ${proxy.url}?key=${key}`;
  proxy.inject(() => ({ kind: 'rpc-error', code: -32600, message }));
  saveConfig({ fallbackRpcUrls: [`${proxy.url.replace('//', '//ann:hunter2@')}?key=${key}`] });
  const { code, output } = await runCli([
    'doctor',
    '--config',
    file,
    '--json',
    '--timeout-ms=60000',
  ]).ended;
  expect(code).toBe(1);
  expect(output).not.toMatch(/0123456789|hunter2/);
  const { ok, checks } = JSON.parse(output);
  expect([ok, checks.filter(({ status }) => status === 'fail')]).toMatchObject([
    false,
    [
      {
        subject: 'fallbackRpcUrls[0]',
        check: 'network',
        detail: expect.stringContaining('no project'),
      },
    ],
  ]);
});

test('another network, a short history, lag and missing diagnostics are each named', async () => {
  expect(await problems({ networkPassphrase: TESTNET_PASSPHRASE })).toEqual([
    expect.stringMatching(/^fail rpcUrl network: .*is on Sandbox, not Testnet/),
    'fail posts health: It serves another deployment.',
  ]);
  const health = (change) =>
    proxy.inject(({ method }) =>
      method === 'getHealth'
        ? { kind: 'rewrite', change: (each) => ({ ...each, ...change(each) }) }
        : undefined,
    );
  const viaProxy = { fallbackRpcUrls: [proxy.url] };
  health(({ latestLedger }) => ({ oldestLedger: latestLedger }));
  expect(await problems(viaProxy)).toEqual([
    expect.stringMatching(/^warn fallback.* history: Keeps only 0 hours/),
  ]);
  health(({ latestLedger }) => ({ latestLedger: latestLedger - 13 }));
  expect(await problems(viaProxy)).toContain(
    'fail fallbackRpcUrls[0] ledger: 13 ledgers behind another server.',
  );
  proxy.inject(withoutDiagnostics);
  expect(await problems(viaProxy)).toEqual([expect.stringMatching(/^warn fallback.* diagnostics/)]);
});

test('a wrong address, an indexer of another deployment or none, and a broken file', async () => {
  const { contracts } = stack.config;
  const nothing = StrKey.encodeContract(new Uint8Array(32));
  const wrong = await problems({
    contracts: { ...contracts, access: contracts.keys, donations: nothing },
  });
  expect(wrong.join('\n')).toContain('fail access code: Not the access code');
  expect(wrong).toContain('fail donations code: There is no contract at its address.');
  expect(wrong).toContain('fail indexer health: It follows another deployment.');
  expect(await problems({ indexerUrl: stack.url })).toEqual([
    expect.stringMatching(/^fail indexer health: .*not the indexer/),
  ]);
  expect(await problems({ rpcUrl: undefined })).toEqual([
    'fail config.json format: Cannot be used: rpcUrl is missing.',
  ]);
});

test('a posts service that is absent, or is for another deployment or site', async () => {
  const ofPosts = async (...args) =>
    (await problems(...args)).filter((line) => line.startsWith('fail posts'));
  const { contracts } = stack.config;
  expect(await ofPosts({ postsUrl: stack.url })).toEqual([
    expect.stringContaining('not the posts service'),
  ]);
  expect(await ofPosts({ contracts: { ...contracts, keys: contracts.donations } })).toEqual([
    'fail posts health: It serves another deployment.',
  ]);
  expect(await ofPosts({}, { site: new URL(proxy.url).origin })).toEqual([
    expect.stringContaining(`Signing in works only at ${stack.url}`),
  ]);
});

test('an indexer that refuses queries while it converts its file is only a warning', async () => {
  const converting = new Hono()
    .get('/health', (c) => c.json({ status: 'starting', problems: ['Converting.'] }, 503))
    .get('/v1/*', (c) => c.json({ error: 'Converting.' }, 503));
  const indexer = await listen(converting.fetch);
  const found = await problems({ indexerUrl: indexer.url });
  await indexer.close();
  expect(found).toEqual(['warn indexer health: It is starting. Converting.']);
});

test.each([
  [`${file}.gone`, 'there is no such file'],
  [folder, 'it is a folder'],
])('a config that cannot be read is reported with the cause (%#)', async (config, cause) => {
  expect(await problems({}, { config })).toEqual([expect.stringContaining(cause)]);
});

test('a host with a catch-all, no headers and a policy from before an edit', async () => {
  const root = path.join(folder, 'site');
  const indexerUrl = stack.config.indexerUrl;
  writeSite(root, {
    ...stack.config,
    rpcUrl: 'https://old.invalid',
    friendbotUrl: undefined,
    indexerUrl: undefined,
    postsUrl: undefined,
  });
  const files = new Hono().use(serveStatic({ root }), serveStatic({ root, path: 'index.html' }));
  const host = await listen(files.fetch);
  const found = await problems({ indexerUrl, postsUrl: undefined }, { site: host.url });
  expect(found.map((line) => line.split(':')[0])).toEqual([
    'fail site config',
    'fail site policy',
    'fail site headers',
    'warn site caching',
    'fail site missing files',
  ]);
  writeSite(root, { ...stack.config, postsUrl: undefined }, '/elsewhere/');
  expect(await problems({ postsUrl: undefined }, { site: host.url })).toEqual([
    expect.stringMatching(/^fail site page: Its script/),
  ]);
  await host.close();
});

test('a clawback shows as a shortfall, and a contract is warned of before it is archived', async () => {
  const world = new World(stack.config);
  const { admin, user1 } = world.accounts;
  const { donations } = world.chain;
  const token = world.tokens.USDC;
  await allowClawback(world);
  await world.send(
    user1,
    donations.donate({ donor: user1.address, recipient: admin.address, token, amount: 50n }),
  );
  await clawBack(world, donations.address, 20n);
  expect(await problems()).toEqual(['fail donations solvency: Short by 0.000002 USDC.']);

  await world.skip(110 * 86_400);
  expect(await problems()).toContain('warn markets lifetime: 9 days left.');
  await world.skip(20 * 86_400);
  expect(await problems()).toContain(
    'fail markets lifetime: Archived: the next user pays to restore it.',
  );
});
