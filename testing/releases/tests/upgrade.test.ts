// One story for each release, told in order: it is upgraded, used, and emptied.
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ownContracts, readInstalledCode } from '#client/access/contracts.ts';
import { startTestIndexer, temporaryFile } from '#testing/indexer-rig.ts';
import { runCli } from '#testing/run-cli.ts';
import { skipNotice } from '../deployment.ts';
import { releases } from '../release.ts';
import { readMoneyInside, takeEverythingOut } from './exits.ts';
import { OPEN_POOL, playRound, readPools } from './rounds.ts';
import { twinsOf } from './twins.ts';

describe.for(releases)('a deployment of release $number', (release) => {
  const twins = twinsOf(release);

  test('conviction upgrade installs today’s code, and every read is unchanged', async () => {
    const { kept, upgraded, compareReads } = await twins();
    const config = temporaryFile('config.json');
    writeFileSync(config, JSON.stringify(upgraded.config));
    async function conviction(...args) {
      const env = { CONVICTION_ADMIN_SECRET: upgraded.config.demoAccounts.admin };
      expect(await runCli([...args, '--config', config], { env }).ended).toMatchObject({ code: 0 });
    }
    await conviction('upgrade', 'propose');
    await Promise.all([kept, upgraded].map(skipNotice));
    await conviction('upgrade', 'apply');

    const installed = await readInstalledCode(upgraded.chain);
    expect(installed.map(({ wasmHash }) => wasmHash)).toEqual(
      ownContracts(upgraded.config).map(({ build }) => build.wasmHash),
    );
    const pools = await readPools(upgraded);
    expect(new Set(pools.map(({ status, phase }) => `${status} ${phase}`))).toEqual(
      new Set([
        'Active Open',
        'Ended Open',
        'Ended Proposed',
        'Disputed Disputed',
        'Resolved Resolved',
        'Cancelled Cancelled',
        'Closed Resolved',
      ]),
    );
    expect(await compareReads()).toBeGreaterThan(400);
  });

  test('old and new stakes mix in one pool, and old records of every kind are added to', async () => {
    const { upgraded, doInBoth, compareReads } = await twins();
    await doInBoth((caller) => playRound(caller, caller.world.accounts.allocator));
    const pool = await upgraded.read(upgraded.chain.markets.get_pool({ pool_id: OPEN_POOL }));
    // 69 XLM and a stroop were on the second outcome, from two of the four who are now in it.
    expect(pool.stakes).toEqual([400_000_003n, 690_000_001n + 300_000_010n, 50_000_000n]);
    await compareReads();
  });

  test('its indexer’s file carries on across the upgrade, to where a new one gets', async () => {
    const { upgraded } = await twins();
    const database = temporaryFile('indexer.sqlite');
    writeFileSync(database, release.bytes('indexer.db.gz'));
    const carried = await startTestIndexer(upgraded.config, { database });
    const fresh = await startTestIndexer(upgraded.config);
    const { '/health': health, ...answers } = release.json('indexer-answers.json.gz');
    const healthNow = await carried.health();
    expect(healthNow).toEqual(await fresh.health());
    expect(healthNow).toMatchObject({ status: 'ok', gaps: [], events: { undecoded: 0 } });
    expect(Object.keys(healthNow)).toEqual(expect.arrayContaining(Object.keys(health)));
    for (const question of Object.keys(answers)) {
      const ask = async ({ url }) => (await fetch(url + question)).json();
      expect(await ask(carried), question).toEqual(await ask(fresh));
    }
  });

  test('all the money leaves, each sum as the release would have paid it', async () => {
    const { upgraded, doInBoth } = await twins();
    // Held and owed: XLM in keys, and three tokens in each of the others. Then the vault's shares.
    expect(Object.keys(await readMoneyInside(upgraded))).toHaveLength(2 * (1 + 3 * 3) + 1);
    await doInBoth(takeEverythingOut);
    expect(await readMoneyInside(upgraded)).toEqual({});
  });
});
