import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { keysSpec } from '#client/generated/keys.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { AMPLE, buy, refusal } from './support.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
  const { user1 } = world.accounts;
  const creator = { creator: user1.address, handle: 'night_shift' };
  await world.send(user1, world.chain.keys.register_creator(creator));
  await buy(world, user1, user1, 2);
});
afterAll(() => world.stop());

const keys = () => world.chain.keys;
const someone = () => world.accounts.user3.address;

const adminCalls = {
  set_key_price: (admin: string) => keys().set_key_price({ admin, price: 5n }),
  set_curve_slope: (admin: string) => keys().set_curve_slope({ admin, slope: 5n }),
  set_trade_fee: (admin: string) => keys().set_trade_fee({ admin, trade_fee_bps: 5 }),
  set_fee_config: (admin: string) =>
    keys().set_fee_config({ admin, creator_bps: 9000, protocol_bps: 1000 }),
  set_treasury_address: (admin: string) =>
    keys().set_treasury_address({ admin, treasury: someone() }),
  set_protocol_fee_recipient: (admin: string) =>
    keys().set_protocol_fee_recipient({ admin, recipient: someone() }),
  pause: (admin: string) => keys().pause({ admin }),
  unpause: (admin: string) => keys().unpause({ admin }),
};

/** Each acts on the keys of user1, the only creator, in the name of `caller`. */
const ownerCalls = {
  set_creator_profile: (creator: string) =>
    keys().set_creator_profile({ creator, name: 'Name', bio: '', link: '' }),
  set_creator_fee_recipient: (creator: string) =>
    keys().set_creator_fee_recipient({ creator, recipient: someone() }),
  withdraw_creator_fees: (creator: string) => keys().withdraw_creator_fees({ creator }),
  sell_keys: (seller: string) =>
    keys().sell_keys({ creator: world.accounts.user1.address, seller, quantity: 1, min_total: 0n }),
};

/** Anyone may make these, but only in their own name. */
const personalCalls = {
  register_creator: (creator: string) => keys().register_creator({ creator, handle: 'taken_over' }),
  launch_creator: (creator: string) =>
    keys().launch_creator({
      creator,
      handle: 'taken_over',
      curve: 'Flat',
      quantity: 0,
      max_total: 0n,
    }),
  buy_keys: (buyer: string) =>
    keys().buy_keys({
      creator: world.accounts.user1.address,
      buyer,
      quantity: 1,
      max_total: AMPLE,
    }),
};

test('every write is listed here, but for the two that are open to anyone', () => {
  const isRead = /^(get_|is_|find_|version$|__constructor$)/;
  const writes = Object.keys(keysSpec.functions).filter((name) => !isRead.test(name));
  const listed = Object.keys({ ...adminCalls, ...ownerCalls, ...personalCalls });
  expect(writes.toSorted()).toEqual([...listed, 'upgrade', 'withdraw_protocol_fees'].toSorted());
});

describe.for(Object.entries(adminCalls))('%s', ([, call]) => {
  test('is refused for a stranger and for an operator', async () => {
    for (const caller of [world.accounts.user2, world.accounts.operator]) {
      const sending = world.send(caller, call(caller.address));
      await expect(sending).rejects.toMatchObject(refusal('Unauthorized', 18));
    }
  });

  test('is refused without the admin’s signature', async () => {
    const { admin, user2 } = world.accounts;
    expect(await world.lacksSignature(user2, call(admin.address))).toBe(true);
  });
});

describe.for(Object.entries(ownerCalls))('%s', ([name, call]) => {
  test('is refused for a stranger', async () => {
    const { user2 } = world.accounts;
    await expect(world.send(user2, call(user2.address))).rejects.toMatchObject(
      name === 'sell_keys' ? refusal('InsufficientBalance', 9) : refusal('NotRegistered', 2),
    );
  });

  test('is refused without the owner’s signature, even for the admin', async () => {
    const { admin, user1 } = world.accounts;
    expect(await world.lacksSignature(admin, call(user1.address))).toBe(true);
  });
});

test.for(Object.entries(personalCalls))('%s is refused in another’s name', async ([, call]) => {
  expect(await world.lacksSignature(world.accounts.user2, call(someone()))).toBe(true);
});

test('an upgrade that nobody proposed is refused', async () => {
  const sending = world.send(world.accounts.admin, keys().upgrade());
  await expect(sending).rejects.toMatchObject({ contract: 'access' });
});
