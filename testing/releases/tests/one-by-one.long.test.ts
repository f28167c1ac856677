import { beforeAll, describe, expect, test } from 'vitest';
import { installUpgrade, proposeUpgrades, skipNotice } from '../deployment.ts';
import { releases } from '../release.ts';
import { readMoneyInside, takeEverythingOut } from './exits.ts';
import { playRound } from './rounds.ts';
import { twinsOf } from './twins.ts';

// Markets calls access, keys and a feed, and all call access. These two orders put each caller both
// ahead of what it calls and behind it.
const order = ['access', 'BTC_USDT', 'keys', 'markets', 'commitments', 'donations'];
const runs = releases.flatMap((release) =>
  [order, order.toReversed()].map((names) => ({ release, names })),
);
/** The reads that show which upgrades still wait. */
const PENDING = /get_governance|get_pending_upgrade/;

describe.for(runs)('release $release.number, upgraded from $names.0 on', ({ release, names }) => {
  const twins = twinsOf(release);

  beforeAll(async () => {
    const { kept, upgraded } = await twins();
    await Promise.all([proposeUpgrades(upgraded, names), skipNotice(kept)]);
  });

  test.for(names)('with %s installed, each call does and reads as before', async (name) => {
    const { upgraded, doInBoth, compareReads } = await twins();
    await installUpgrade(upgraded, name);
    const newcomer = ['allocator', 'relayer', 'treasury'][names.indexOf(name) % 3];
    await doInBoth((caller) => playRound(caller, caller.world.accounts[newcomer]));
    expect(await compareReads({ only: name, except: PENDING })).toBeGreaterThan(10);
  });

  test('all the money leaves, and the history reads the same', async () => {
    const { upgraded, doInBoth, compareReads } = await twins();
    await doInBoth(takeEverythingOut);
    expect(await readMoneyInside(upgraded)).toEqual({});
    await compareReads();
  });
});
