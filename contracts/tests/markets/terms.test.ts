import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { DAY, HOUR, MAX_POOL_DURATION } from '#client/markets/limits.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn, verdict } from './pools.ts';

let world, pools, markets, admin, user1, user2;

beforeAll(async () => {
  world = await startWorld(frozenClock);
  pools = poolsIn(world);
  markets = world.chain.markets;
  ({ admin, user1, user2 } = world.accounts);
});
afterAll(() => world.stop());

const names = (count) => Array.from({ length: count }, (_, index) => `name ${index}`);
const creation = async (draft) =>
  markets.create_market({ creator: user1.address, params: await pools.params(draft) });
const creating = async (draft) => verdict(world.read(await creation(draft)));

describe('creating', () => {
  test('create_pool needs no creator and gives a plain No or Yes pool', async () => {
    const end_time = (await world.now()) + HOUR;
    const terms = {
      end_time,
      token: world.tokens.XLM,
      description: 'Snow?',
      metadata_url: 'ipfs:a',
    };
    const { result, events } = await world.send(user2, markets.create_pool(terms));
    expect(result).toBe(0n);
    expect(await pools.get(0n)).toMatchObject({
      ...terms,
      creator: undefined,
      outcomes: ['No', 'Yes'],
      dispute_window: 0n,
      fee_bps: 300,
      resolved: false,
      total_stake: 0n,
    });
    expect(events).toMatchObject([{ name: 'PoolCreatedEvent', data: { pool_id: 0n, ...terms } }]);
  });

  test.each([
    ['description', 'é'.repeat(128), `${'é'.repeat(128)}a`],
    ['metadata_url', 'a'.repeat(512), 'a'.repeat(513)],
    ['category', 'a'.repeat(32), 'a'.repeat(33)],
    ['outcomes', names(2), names(1)],
    ['outcomes', names(16), names(17)],
    ['outcomes', ['a', 'b'.repeat(64)], ['a', 'b'.repeat(65)]],
    ['outcomes', ['a', 'b', 'c'], ['a', 'b', 'a']],
    ['outcomes', ['a', 'b'], ['a', '']],
    ['tags', names(5), names(6)],
    ['tags', ['a'.repeat(32)], ['a'.repeat(33)]],
    ['min_stake', 0n, -1n],
    ['dispute_window', HOUR, HOUR - 1n],
    ['dispute_window', 7n * DAY, 7n * DAY + 1n],
  ])('%s is taken at its limit and refused past it (%#)', async (field, atLimit, pastLimit) => {
    expect(await creating({ [field]: atLimit })).toBe('allowed');
    expect(await creating({ [field]: pastLimit })).toBe('InvalidData');
  });

  test.each([
    [0n, 'InvalidTimestamp'],
    [1n, 'allowed'],
    [MAX_POOL_DURATION, 'allowed'],
    [MAX_POOL_DURATION + 1n, 'InvalidTimestamp'],
  ])('closing in %s seconds: %s', async (ahead, expected) => {
    expect(await creating({ end_time: (await world.now()) + ahead })).toBe(expected);
  });

  test('the pools that close next are listed soonest first, without a cancelled one', async () => {
    const now = await world.now();
    const ids = [];
    for (const ahead of [50n, 20n, 40n, 10n, 60n, 30n])
      ids.push(await pools.create({ end_time: now + ahead }));
    await pools.cancel(ids[1]);
    const upcoming = await world.read(markets.get_upcoming_pools({ limit: 3 }));
    expect(upcoming.map(({ pool_id }) => pool_id)).toEqual([ids[3], ids[5], ids[2]]);
  });

  test('nobody creates a pool in another’s name', async () => {
    expect(await world.lacksSignature(user2, await creation({}))).toBe(true);
  });

  test('delisting a token stops new pools and no refund', async () => {
    const token = world.tokens.BTC;
    const id = await pools.create({ token });
    await pools.stake(user1, id, 0, 5n);
    const listing = { admin: admin.address, user: token, role: Role.Token };
    await world.send(admin, world.chain.access.revoke_role(listing));
    expect(await creating({ token })).toBe('InvalidAddressOrToken');
    await pools.cancel(id);
    expect(await pools.claim(user1, id)).toBe(5n);
  });
});

describe('staking', () => {
  test('each bad stake has its own error', async () => {
    const id = await pools.create({ min_stake: 100n });
    const staking = (amount, outcome = 0) => verdict(pools.stake(user1, id, outcome, amount));
    expect(await staking(0n)).toBe('InvalidPredictionAmount');
    expect(await staking(-100n)).toBe('InvalidPredictionAmount');
    expect(await staking(99n)).toBe('InsufficientBalanceOrStakeLimit');
    expect(await staking(100n, 2)).toBe('InvalidData');
    expect(await staking(10n ** 15n)).toBe('InsufficientBalanceOrStakeLimit');
    // The account holds that much, but must keep its reserve.
    expect(await staking(await world.balance(world.tokens.XLM, user1))).toBe('TokenError');
    expect(await staking(100n)).toBe('allowed');
    expect(await staking(2n ** 127n - 1n)).toBe('ArithmeticError');
  });

  test('a holders-only pool takes stakes from holders, and pays one who has since sold', async () => {
    const { keys } = world.chain;
    const creator = user1.address;
    await world.send(user1, keys.register_creator({ creator, handle: 'rain_gauge' }));
    const id = await pools.create({ holders_only: true });
    expect(await verdict(pools.stake(user2, id, 0, 10n))).toBe('NotAKeyHolder');

    const trade = { creator, quantity: 1, max_total: 10n ** 8n, min_total: 0n };
    await world.send(user2, keys.buy_keys({ ...trade, buyer: user2.address }));
    await pools.stake(user2, id, 0, 10n);
    await world.send(user2, keys.sell_keys({ ...trade, seller: user2.address }));
    expect(await verdict(pools.stake(user2, id, 0, 10n))).toBe('NotAKeyHolder');
    await world.skip(HOUR);
    await pools.resolve(id, 0);
    expect(await pools.claim(user2, id)).toBe(10n);
  });
});

describe('paying out', () => {
  test('an outcome that the pool lacks can be neither final, proposed nor decided', async () => {
    const [plain, disputable] = [
      await pools.create(),
      await pools.create({ dispute_window: HOUR }),
    ];
    await pools.stake(user1, disputable, 0, 10n);
    await world.skip(HOUR);
    expect(await verdict(pools.resolve(plain, 2))).toBe('InvalidData');
    expect(await verdict(pools.resolve(disputable, 2))).toBe('InvalidData');
    await pools.resolve(disputable, 1);
    await pools.dispute(user1, disputable);
    expect(await verdict(pools.decide(disputable, 2))).toBe('InvalidData');
  });

  test('a disputer or treasury that cannot receive blocks nobody, and loses nothing', async () => {
    const token = world.tokens.USDC;
    const disputer = await world.newAccount({ USDC: 510n });
    const treasury = disputer.address;
    await world.send(admin, markets.set_treasury({ admin: admin.address, treasury }));
    const id = await pools.create({ token, dispute_window: HOUR });
    await pools.stake(disputer, id, 0, 500n);
    await pools.stake(user1, id, 1, 250n);
    await pools.stake(user2, id, 0, 250n);
    await world.skip(HOUR);
    await pools.resolve(id, 1);
    await pools.dispute(disputer, id);
    await world.sandbox.removeTrustline(disputer.address, token);

    await pools.decide(id, 0);
    expect(await pools.claim(user2, id)).toBe(323n);
    expect(await verdict(pools.claim(disputer, id))).toBe('TokenError');
    expect(await verdict(pools.withdrawFees(token))).toBe('TokenError');
    await world.send(disputer, tokenAt(token).trust({ addr: disputer.address }));
    expect(await pools.claim(disputer, id)).toBe(646n + 10n);
    expect(await pools.withdrawFees(token)).toBe(31n);
  });

  test('claim_many takes 1 to 20 different pools, all or nothing', async () => {
    const [done, open] = [await pools.create(), await pools.create()];
    await pools.stake(user1, done, 0, 10n);
    await pools.cancel(done);
    const claiming = (pool_ids) =>
      verdict(world.send(user1, markets.claim_many({ user: user1.address, pool_ids })));
    expect(await claiming([])).toBe('InvalidData');
    expect(await claiming(Array(21).fill(done))).toBe('InvalidData');
    expect(await claiming([done, done])).toBe('AlreadyClaimed');
    expect(await claiming([done, open])).toBe('PoolNotResolved');
    expect(await claiming([done])).toBe('allowed');
  });
});
