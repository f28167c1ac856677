import { expect, onTestFinished, test } from 'vitest';
import { oracleAt } from '#client/prices/pairs.ts';
import { startWorld } from '#testing/world.ts';

test("a call is simulated at the last ledger's time, and applied at the next one's", async () => {
  let seconds = 1_800_000_000;
  const world = await startWorld({ now: () => seconds * 1000 });
  onTestFinished(() => world.stop());
  const readTime = oracleAt(world.config.oracles.BTC_USDT).get_timestamp();

  seconds += 4;
  expect(await world.read(readTime)).toBe(1_800_000_000n);
  expect((await world.send(world.accounts.user1, readTime)).result).toBe(1_800_000_004n);
});
