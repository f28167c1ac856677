import { expect, onTestFinished, test } from 'vitest';
import { startWorld } from '#testing/world.ts';
import { launchIntent } from '../keys/intents.ts';
import { xlm } from '../tokens/tokens.ts';
import { execute } from './execute.ts';
import { COLLIDED, OVERTAKEN } from './result-codes.ts';
import { retryDelayMs } from './retry.ts';

test('eight people launch at once, and all get through', async () => {
  const world = await startWorld();
  onTestFinished(() => world.stop());
  const { chain } = world;
  const crowd = await Promise.all(Array.from({ length: 8 }, () => world.newAccount()));
  const allPrepared = Promise.withResolvers();
  const reasons = [];
  /** Nobody signs until all eight have simulated on the same state. */
  async function review(_prepared, reason) {
    if (reasons.push(reason) === crowd.length) allPrepared.resolve();
    await allPrepared.promise;
  }
  await Promise.all(
    crowd.map((signer, index) => {
      const launch = { creator: signer.address, handle: `crowd_${index}`, curve: 'Linear' };
      return execute(chain, signer, launchIntent(chain, { ...launch, token: xlm(chain) }), {
        review,
      });
    }),
  );
  expect(reasons.filter((reason) => reason === COLLIDED).length).toBeGreaterThanOrEqual(7);
  expect((await world.read(chain.keys.get_overview())).creator_count).toBe(8);
});

test('only collisions wait, for a random time that grows to eight ledgers', () => {
  const delay = (message, attempts, most) =>
    retryDelayMs({ ledgerCloseMs: 5000 }, { canRebuild: true, error: { message } }, attempts, most);
  const longest = (attempts) =>
    Math.max(...Array.from({ length: 1000 }, () => delay(COLLIDED, attempts)));
  expect([1, 2, 3, 9].map((tries) => Math.ceil(longest(tries) / 5000))).toEqual([2, 4, 8, 8]);
  expect(delay(COLLIDED, 1)).not.toBe(delay(COLLIDED, 1));
  expect([delay(COLLIDED, 10), delay(COLLIDED, 1, 1)]).toEqual([undefined, undefined]);
  expect([delay(OVERTAKEN, 2), delay(OVERTAKEN, 3)]).toEqual([0, undefined]);
});
