import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readGovernance } from '#client/access/governance.ts';
import { wasmHashOf } from '#client/deploy/creation.ts';
import { readInstance } from '#client/ledger/instances.ts';
import { laterRelease } from '#testing/later-release.ts';
import { runCli } from '#testing/run-cli.ts';
import { startWorld } from '#testing/world.ts';
import { packageRoot } from '../package-files.ts';

const world = await startWorld();
const scratch = mkdtempSync(path.join(tmpdir(), 'conviction-upgrade-'));
const config = path.join(scratch, 'config.json');
writeFileSync(config, JSON.stringify(world.config));
afterAll(async () => {
  await world.stop();
  rmSync(scratch, { recursive: true });
});

const { admin, user1 } = world.config.demoAccounts;
const wasm = (name: string) => `--wasm=${path.join(packageRoot, 'contracts/wasm', name)}`;
function later(name: string) {
  const file = path.join(scratch, `${name}.wasm`);
  writeFileSync(file, laterRelease(name));
  return `--wasm=${file}`;
}
const upgrade = (secret: string | undefined, ...args: string[]) =>
  runCli(['upgrade', ...args, '--config', config], { env: { CONVICTION_ADMIN_SECRET: secret } })
    .ended;
const ending = (code: number, text: string) => ({ code, output: expect.stringContaining(text) });
const pending = async () =>
  (await readGovernance(world.chain)).pendingUpgrades.map(({ name }) => name);

test('proposed by the admin, it is installed by anyone once the notice has ended', async () => {
  const next = later('keys');
  expect(await upgrade(admin, 'propose', 'keys', next)).toEqual(ending(0, '  pending'));
  expect(await upgrade(user1, 'apply', 'keys')).toEqual(ending(1, 'has not ended yet'));
  expect(await upgrade(user1, 'apply')).toEqual(ending(0, 'the notice has not ended: keys.'));
  await world.skip(48 * 3600);
  // This must not start the notice afresh.
  expect(await upgrade(admin, 'propose', 'keys', next)).toEqual(ending(0, 'nothing to do'));
  expect(await upgrade(user1, 'apply')).toEqual(ending(0, '(another release)'));
  expect(await readInstance(world.chain, world.chain.keys.address)).toMatchObject({
    wasmHash: wasmHashOf(laterRelease('keys')),
  });
});

test('a proposal shows in the status, which needs no secret, until it is cancelled', async () => {
  await upgrade(admin, 'propose', 'BTC_USDT', later('oracle'));
  expect((await upgrade(undefined)).output).toMatch(/^BTC_USDT .*this release\)\n +pending/m);
  await upgrade(admin, 'cancel');
  expect(await pending()).toEqual([]);
});

test.each([
  ["another contract's code", admin, ['markets', wasm('keys.wasm')], 'not a later version of'],
  ['a file that is not Wasm', admin, ['markets', wasm('keys.json')], 'not a WebAssembly file'],
  ['an unknown contract', admin, ['pools'], 'Choose from: access, keys'],
  ['an account that is not the admin', user1, ['access', later('access')], 'Only the admin'],
  ["this release's code, now that keys runs a later one,", admin, [], 'the older version 2'],
])('%s is refused', async (_, secret, args, message) => {
  expect(await upgrade(secret, 'propose', ...args)).toEqual(ending(1, message));
  expect(await pending()).toEqual([]);
});
