import { expect, test } from 'vitest';
import { useRig } from '#testing/faulty-rig.ts';
import { readInstalledCode } from '../access/contracts.ts';
import { readPair } from './pairs.ts';
import { readUnit } from './units.ts';

const rig = useRig();

test('once the installed code is read, an oracle’s unit takes no request', async () => {
  const oracle = rig.chain.config.oracles.BTC_USDT;
  const { base, decimals } = await readPair(rig.world.chain, oracle);
  await readInstalledCode(rig.chain);
  rig.proxy.requests.length = 0;
  expect(await readUnit(rig.chain, oracle)).toEqual({ base, decimals });
  expect(rig.proxy.requests).toEqual([]);
});
