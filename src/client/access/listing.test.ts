import { afterAll, expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { deployFeed } from '#testing/feeds.ts';
import { startWorld } from '#testing/world.ts';
import { uploadCall } from '../deploy/creation.ts';
import { planDeployment } from '../deploy/deploy.ts';
import { defaultSettings } from '../deploy/settings.ts';
import { oracleAt } from '../prices/pairs.ts';
import { describeCandidate } from './listing.ts';
import { Role } from './roles.ts';

const world = await startWorld();
afterAll(() => world.stop());

/** The oracle with `lastprice` exported as its `price`, so that it wants one more argument. */
function withLongerLastprice() {
  const wasm = Buffer.from(readWasm('oracle'));
  const indexOfExport = (name) =>
    wasm.indexOf(`${String.fromCodePoint(name.length)}${name}\0`) + name.length + 2;
  wasm[indexOfExport('lastprice')] = wasm[indexOfExport('price')];
  return wasm;
}

test('a feed passes before it has any price', async () => {
  expect(await describeCandidate(world.chain, Role.Feed, await deployFeed(world))).toBe(
    'A feed with a price every 600 seconds.',
  );
});

test('a feed that describes itself but will not give a price as SEP-40 asks is refused', async () => {
  const wasm = withLongerLastprice();
  await world.send(world.accounts.admin, uploadCall(wasm));
  const feed = await deployFeed(world, {}, wasm);
  expect(await world.read(oracleAt(feed).resolution())).toBe(600);
  await expect(describeCandidate(world.chain, Role.Feed, feed)).rejects.toThrow(
    'Nothing at this address answers as a price feed.',
  );
  const settings = {
    ...defaultSettings(world.chain.passphrase, world.accounts.user1.address),
    feeds: [feed],
  };
  await expect(planDeployment(world.config, settings, readWasm)).rejects.toThrow('as a price feed');
});
