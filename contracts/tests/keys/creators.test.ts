import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PROFILE_MAX_BYTES } from '#client/keys/limits.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { newCreator, refusal, withXlmChange, XLM } from './support.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

const find = (handle: string) => world.read(world.chain.keys.find_creator_by_handle({ handle }));

async function register(handle: string, account = world.accounts.user1) {
  return world.send(
    account,
    world.chain.keys.register_creator({ creator: account.address, handle }),
  );
}

describe('handles', () => {
  test.for([
    ['', 'HandleTooShort', 12],
    ['ab', 'HandleTooShort', 12],
    ['a'.repeat(33), 'HandleTooLong', 13],
    ['a'.repeat(300), 'HandleTooLong', 13],
    ['Night', 'InvalidHandleCharacter', 14],
    ['night shift', 'InvalidHandleCharacter', 14],
    ['night-shift', 'InvalidHandleCharacter', 14],
    ['nіght', 'InvalidHandleCharacter', 14],
  ] as const)('“%s” is refused as %s, and finds nobody', async ([handle, variant, code]) => {
    await expect(register(handle)).rejects.toMatchObject(refusal(variant, code));
    expect(await find(handle)).toBeUndefined();
  });

  test.for(['a_9', 'z'.repeat(32)])('“%s” registers on the linear curve', async (handle) => {
    const account = await world.newAccount();
    const { time } = await register(handle, account);
    expect(await find(handle)).toMatchObject({
      creator: account.address,
      terms: { curve: 'Linear', base_price: XLM },
      registered_at: BigInt(time),
      last_trade_at: 0n,
    });
  });

  test('a handle has one creator, and a creator one handle', async () => {
    const creator = await newCreator(world);
    await expect(register(creator.handle)).rejects.toMatchObject(refusal('HandleTaken', 15));
    await expect(register('second', creator)).rejects.toMatchObject(
      refusal('AlreadyRegistered', 1),
    );
  });
});

describe('launching', () => {
  const launch = { curve: 'Quadratic', quantity: 3, max_total: 100n * XLM } as const;

  test('buys the first keys in the transaction that registers', async () => {
    const account = await world.newAccount();
    const call = world.chain.keys.launch_creator({
      ...launch,
      creator: account.address,
      handle: 'first',
    });
    const { sent, change } = await withXlmChange(world, account, () => world.send(account, call));
    expect(change).toBe(-36_750_000n);
    expect(sent.events.filter(({ contract }) => contract === 'keys')).toMatchObject([
      { name: 'CreatorRegisteredEvent', data: { handle: 'first', curve: 'Quadratic' } },
      {
        name: 'KeysTradedEvent',
        data: { trader: account.address, supply: 3, next_price: 19_000_000n },
      },
    ]);
  });

  test('registers nothing when the first buy is refused', async () => {
    const account = await world.newAccount();
    const tooTight = { ...launch, creator: account.address, handle: 'never', max_total: XLM };
    const sending = world.send(account, world.chain.keys.launch_creator(tooTight));
    await expect(sending).rejects.toMatchObject(refusal('SlippageExceeded', 16));
    expect(await find('never')).toBeUndefined();
  });
});

describe('profiles', () => {
  const empty = { name: '', bio: '', link: '' };

  test('start empty, and keep any text as it was given', async () => {
    const creator = await newCreator(world);
    expect((await find(creator.handle))?.profile).toEqual(empty);
    const profile = { name: 'مرحبا 🌙', bio: '<img src=x>', link: 'javascript:alert(1)' };
    const call = world.chain.keys.set_creator_profile({ creator: creator.address, ...profile });
    const { events } = await world.send(creator, call);
    expect(events).toMatchObject([{ name: 'ProfileSetEvent', data: profile }]);
    expect((await find(creator.handle))?.profile).toEqual(profile);
  });

  test.for(Object.entries(PROFILE_MAX_BYTES))(
    'the %s takes %d bytes and no more',
    async ([field, max]) => {
      const creator = await newCreator(world);
      const save = (text: string) =>
        world.send(
          creator,
          world.chain.keys.set_creator_profile({
            creator: creator.address,
            ...empty,
            [field]: text,
          }),
        );
      const full = 'é'.repeat(max / 2);
      await save(full);
      await expect(save(`${full}.`)).rejects.toMatchObject(refusal('ProfileTooLong', 20));
    },
  );
});
