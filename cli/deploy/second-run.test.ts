// One deployment's life after its first run, on a network whose new entries live 7 days, as testnet's.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { keptPowersNote } from '#client/access/kept-powers.ts';
import { Role } from '#client/access/roles.ts';
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { LEDGERS_PER_DAY, readLifetimes } from '#client/ledger/lifetimes.ts';
import { advanceTime, fundWithFriendbot } from '#client/sandbox/controls.ts';
import { execute } from '#client/transactions/execute.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { settings } from '#sandbox/ledger/settings.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { laterRelease } from '#testing/later-release.ts';
import { runCommand } from '#testing/run-command.ts';
import { deployCommand } from '../commands/deploy.ts';
import { upgradeCommand } from '../commands/upgrade.ts';
import { seeToLifetimes } from './lifetime.ts';

const mainnetLifetimes = { ...settings.lifetimes };
Object.assign(settings.lifetimes, { minPersistent: 7 * LEDGERS_PER_DAY });
const sandbox = await startSandbox();
const { url, close } = await listen(sandbox.fetch);
const scratch = mkdtempSync(path.join(tmpdir(), 'conviction-second-run-'));
afterAll(async () => {
  Object.assign(settings.lifetimes, mainnetLifetimes);
  await close();
  await sandbox.stop();
  rmSync(scratch, { recursive: true });
});

const [first, second, stranger] = await Promise.all(
  [1, 2, 3].map(async () => {
    const secret = randomSecret();
    await fundWithFriendbot(`${url}/friendbot`, keypairSigner(secret).address);
    return { ...keypairSigner(secret), secret };
  }),
);
const KEY = 'provider-key-81f3';
const out = path.join(scratch, 'site');
const file = path.join(out, 'config.json');
const envOf = ({ secret }) => ({
  CONVICTION_ADMIN_SECRET: secret,
  CONVICTION_RPC_URL: `${url}/rpc?key=${KEY}`,
});
const deploy = (who, ...args) => runCommand(deployCommand(), [`--out=${out}`, ...args], envOf(who));
const published = () => JSON.parse(readFileSync(file, 'utf8'));
const chain = () => createChain({ ...published(), rpcUrl: `${url}/rpc` });
const has = (user, role) => read(chain(), chain().access.has_role({ user, role }));

test('CONVICTION_RPC_URL is not published, and what lives 7 days is extended', async () => {
  const flags = ['--network=sandbox', '--close-ms=0', `--token=USDC:${first.address}`];
  await expect(deploy(first, ...flags)).rejects.toThrow('with --site-rpc-url');
  expect(existsSync(out)).toBe(false);

  const output = await deploy(
    first,
    ...flags,
    '--site-rpc-url=https://rpc.example/',
    '--indexer-url=https://history.example/',
    '--posts-url=https://posts.example/',
    '--wallet-connect-project=abc',
  );
  expect(published().rpcUrl).toBe('https://rpc.example/');
  expect(published().postsUrl).toBe('https://posts.example/');
  expect(readFileSync(path.join(out, '_headers'), 'utf8')).toContain(' https://posts.example');
  expect(output + readFileSync(file, 'utf8')).not.toContain(KEY);
  expect(output).toContain('Keep markets on the ledger for 60 days');
  await advanceTime(chain(), 8 * 86_400);
  expect(new Set((await readLifetimes(chain())).map(({ state }) => state))).toEqual(
    new Set(['live']),
  );
});

test('a later run keeps all of config.json, lists the new token, and prints the change', async () => {
  const before = { ...published(), note: 'ours', explorerUrl: 'https://explorer.example/' };
  writeFileSync(file, `\uFEFF${JSON.stringify(before)}`, 'utf16le');
  const flag = `--token=EURC:${first.address}`;
  expect(await deploy(first, flag, '--dry-run')).toMatch(
    /Changes to config\.json:\n {2}tokens\.EURC: none → "C\w+"$/,
  );
  await deploy(first, flag);
  const { EURC } = published().tokens;
  expect(published()).toEqual({ ...before, tokens: { ...before.tokens, EURC } });
  expect(await has(EURC, Role.Token)).toBe(true);
});

test('the review of a handover lists what the old key keeps', async () => {
  expect(await keptPowersNote(chain(), first.address)).toContain(
    'stays an operator, the treasury of keys, the treasury of pools and the treasury of commitments,',
  );
  expect(await keptPowersNote(chain(), second.address)).toContain('keeps no role');
});

test('after a handover the new admin adds to the same deployment, and nobody else can', async () => {
  const { access } = chain();
  const offer = access.propose_admin({ admin: first.address, new_admin: second.address });
  await execute(chain(), first, { title: 'Offer', call: offer });
  const acceptance = access.accept_admin({ new_admin: second.address });
  await execute(chain(), second, { title: 'Accept', call: acceptance });
  const before = published();
  const flag = `--relayer=${second.address}`;
  for (const who of [first, stranger]) {
    await expect(deploy(who, flag)).rejects.toThrow(`Only its admin, ${second.address}`);
  }

  await deploy(second, flag);
  const { oracles } = published();
  expect(published()).toEqual({ ...before, oracles });
  expect(await has(oracles.BTC_USDT, Role.Feed)).toBe(true);
  expect(await keptPowersNote(chain(), second.address)).toContain('the relayer of BTC/USDT');
  expect(await deploy(second, flag, '--dry-run')).toMatch(/Plan: 0 to do[^]*stays as it is/);
});

test('any funded key uploads code, which the admin then only has to propose', async () => {
  const wasm = path.join(scratch, 'donations.wasm');
  writeFileSync(wasm, laterRelease('donations'));
  const upgrade = (who, action) =>
    runCommand(
      upgradeCommand(),
      [action, 'donations', `--wasm=${wasm}`, `--config=${file}`],
      envOf(who),
    );
  expect(await upgrade(stranger, 'upload')).toMatch(/done in[^]*donations +\w{64} can be proposed/);
  expect(await upgrade(stranger, 'upload')).toContain('nothing to upload');
  const proposal = await upgrade(second, 'propose');
  expect(proposal).toContain('  pending');
  expect(proposal).not.toContain('Upload');
});

test('the site of another network or name, or with a contract that is gone, is left alone', async () => {
  await expect(deploy(second, '--network=testnet')).rejects.toThrow('holds a site for Sandbox');
  await expect(deploy(second, '--name=other')).rejects.toThrow("another deployment's site");

  const copy = path.join(scratch, 'copy', 'config.json');
  cpSync(file, copy);
  const vaults = { XLM: 'CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABSC4' };
  writeFileSync(copy, JSON.stringify({ ...published(), vaults }));
  await expect(deploy(second, `--out=${path.dirname(copy)}`)).rejects.toThrow(
    /vaults\.XLM at \w+, where Sandbox has no contract/,
  );
});

test('where rent costs real money, a short lifetime gets a warning', async ({ onTestFinished }) => {
  await advanceTime(chain(), 45 * 86_400);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await seeToLifetimes(chain(), undefined);
  expect(log.mock.calls).toEqual([[expect.stringMatching(/^Warning: .+ has 7 days until/)]]);
});
