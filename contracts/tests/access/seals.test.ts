import { StrKey } from '@stellar/stellar-sdk/base';
import { afterAll, expect, test } from 'vitest';
import { startWorld } from '#testing/world.ts';
import { eventsOf } from '../events.ts';
import { verdict } from '../markets/pools.ts';

const world = await startWorld();
afterAll(() => world.stop());
const { access, keys, markets } = world.chain;
const { admin, operator } = world.accounts;

const seal = ({ address }, signer = admin) =>
  access.seal({ admin: signer.address, contract: address });
const propose = ({ address }) =>
  world.send(
    admin,
    access.propose_upgrade({
      admin: admin.address,
      contract: address,
      wasm_hash: new Uint8Array(32),
    }),
  );
const isSealed = ({ address }) => world.read(access.is_sealed({ contract: address }));

test('only the admin seals', async () => {
  expect(await verdict(world.send(operator, seal(keys, operator)))).toBe('Unauthorized');
  expect(await world.lacksSignature(operator, seal(keys))).toBe(true);
});

test('a seal withdraws a ripe proposal, and no other can follow', async () => {
  await propose(keys);
  await world.skip(48 * 3600);
  expect(await eventsOf(world, admin, seal(keys))).toEqual([
    ['upgrade_cancelled_event', keys.address, {}],
    ['sealed_event', keys.address, {}],
  ]);
  await world.send(admin, seal(keys));
  expect(await verdict(world.send(operator, keys.upgrade()))).toBe('NoPendingUpgrade');
  expect(await verdict(propose(keys))).toBe('Sealed');
  expect(await eventsOf(world, admin, seal(keys))).toEqual([]);
});

test('a contract counts as sealed only once access is, which leaves the others upgradable', async () => {
  expect(await isSealed(keys)).toBe(false);
  await world.send(admin, seal(access));
  expect(await Promise.all([keys, access, markets].map(isSealed))).toEqual([true, true, false]);
  expect(await world.read(access.get_seals())).toEqual([keys.address, access.address]);
  expect(await verdict(propose(access))).toBe('Sealed');
  expect(await verdict(propose(markets))).toBe('allowed');
});

test('at most 64 are sealed', async () => {
  for (let count = 2; count < 64; count++) {
    await world.send(admin, seal({ address: StrKey.encodeContract(Buffer.alloc(32, count)) }));
  }
  expect(await verdict(world.send(admin, seal(markets)))).toBe('TooManySeals');
});
