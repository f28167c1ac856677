import { expect, onTestFinished, test } from 'vitest';
import { oracleAt } from '#client/prices/pairs.ts';
import { readOpenPricePools } from '#client/prices/rules.ts';
import { startWorld } from '#testing/world.ts';
import { demoClock, seedDemo } from './seed.ts';

test('the whole demo ends with fresh prices, and with price pools that are still open', async () => {
  const world = await startWorld({ now: demoClock });
  onTestFinished(() => world.stop());
  await seedDemo(world.config);

  for (const oracle of Object.values(world.config.oracles)) {
    expect(await world.read(oracleAt(oracle).get_price())).toBeGreaterThan(0n);
  }
  const pools = await readOpenPricePools(world.chain);
  expect(pools.map(({ pool }) => pool.status)).toEqual(['Active', 'Active']);
});
