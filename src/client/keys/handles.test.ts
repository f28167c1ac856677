import { expect, onTestFinished, test } from 'vitest';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { startReleaseWorld } from '#testing/releases/deployment.ts';
import { Release } from '#testing/releases/release.ts';
import { startWorld } from '#testing/world.ts';
import { createChain } from '../chain.ts';
import { readHandle } from './handles.ts';

test('the handles of many addresses take one request', async () => {
  const world = await startWorld();
  const proxy = await startFaultProxy(world.config.rpcUrl);
  onTestFinished(() => proxy.stop().then(() => world.stop()));
  const { user1, user2, user3 } = world.accounts;
  const longest = 'z'.repeat(32);
  const { keys } = world.chain;
  await world.send(user1, keys.register_creator({ creator: user1.address, handle: 'ada' }));
  await world.send(user2, keys.register_creator({ creator: user2.address, handle: longest }));

  const chain = createChain({ ...world.config, rpcUrl: proxy.url });
  const addresses = [user1.address, user2.address, user3.address, keys.address];
  const handles = await Promise.all(addresses.map((address) => readHandle(chain, address)));
  expect(handles).toEqual(['ada', longest, undefined, undefined]);
  const methods = proxy.requests.map(({ method }) => method);
  expect(methods.filter((method) => method !== 'getNetwork')).toEqual(['getLedgerEntries']);
});

test('a record that the first release stored is read too', async () => {
  const world = await startReleaseWorld(new Release(1));
  onTestFinished(() => world.stop());
  const { user1 } = world.accounts;
  const launch = { creator: user1.address, handle: 'ada' };
  await world.send(user1, world.chain.keys.register_creator(launch));
  expect(await readHandle(world.chain, user1.address)).toBe('ada');
});
