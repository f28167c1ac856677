// Fills a sandbox with pools and creators, every one by a signed transaction.
import { createPricePool, postPrice } from '#testing/feeds.ts';
import type { World } from '#testing/world.ts';
import { buyCall, commitCall, createPoolCall, stakeCall, winPool, XLM } from './calls.ts';
import { newQuickAccount, type QuickAccount } from './quick-account.ts';

const DAY = 86_400n;
const BTC_PRICE = 150_000n * 10n ** 8n;
const XLM_PRICE = 40_000_000n;
/** As many as the contract's leaderboard holds, since a claim costs most when it is full. */
const WINNERS = 50;
/** One creator in this many also holds the busy creator's keys and has a stake in the busy pool. */
const FAN_EVERY = 10;
const CATEGORIES = ['Crypto', 'Sport', 'Weather', 'Science', 'Culture'];

/** The creator and the pool whose holders and participants grow with the size. */
interface Busy {
  creator: string;
  handle: string;
  poolId: bigint;
}

export interface Population {
  busy: Busy;
  pricePoolId: bigint;
  /** It is user1's, who also has keys and stakes, and whom the browser connects. */
  commitmentId: string;
}

const handleOf = (index: number): string => `creator_${index}`;

async function launch(world: World, index: number): Promise<QuickAccount> {
  const account = await newQuickAccount(world);
  await account.send(
    world.chain.keys.launch_creator({
      creator: account.address,
      handle: handleOf(index),
      curve: 'Linear',
      quantity: 1,
      max_total: 2n * XLM,
    }),
  );
  return account;
}

async function fillLeaderboard(world: World): Promise<void> {
  const winners = await Promise.all(Array.from({ length: WINNERS }, () => newQuickAccount(world)));
  const pool_id = await winPool(world, winners);
  for (const winner of winners) {
    await winner.send(world.chain.markets.claim_winnings({ user: winner.address, pool_id }));
  }
}

async function addCrowd(world: World, size: number, busy: Busy): Promise<void> {
  const { keys, markets } = world.chain;
  const poolsBefore = await world.read(markets.get_pool_count());
  const now = await world.now();
  let opening: Promise<void> | undefined;
  for (let index = 1; index < size; index++) {
    // Two launches at once would collide, and so would two pools, but not one of each.
    const [creator] = await Promise.all([launch(world, index), opening]);
    if (index % FAN_EVERY === 0) {
      await creator.send(buyCall(world, creator, busy.creator));
      await creator.send(stakeCall(world, creator, busy.poolId, (index / FAN_EVERY) % 2));
    }
    if (index < poolsBefore) continue;
    opening = creator.send(
      createPoolCall(world, creator, {
        description: `Will station ${index} record more rain this month than last?`,
        end_time: now + DAY + BigInt(index) * 600n,
        category: CATEGORIES[index % CATEGORIES.length],
        tags: ['rain', `region${index % 40}`],
      }),
    );
  }
  await opening;
  const pools = await world.read(markets.get_pool_count());
  const { creator_count: creators } = await world.read(keys.get_overview());
  if (pools !== size || creators !== size) {
    throw new Error(`Made ${pools} pools and ${creators} creators, not ${size} of each.`);
  }
}

/** Leaves exactly `size` creators and `size` pools, of which all but one are open. */
export async function populate(world: World, size: number): Promise<Population> {
  const { BTC_USDT, XLM_USDT } = world.config.oracles;
  await fillLeaderboard(world);
  const now = await world.now();
  const visitor = world.accounts.user1;
  const draft = { end_time: now + DAY, category: 'Weather' };
  const busy = {
    creator: (await launch(world, 0)).address,
    handle: handleOf(0),
    poolId: (await world.send(visitor, createPoolCall(world, visitor, draft))).result,
  };
  const rule = { feed: BTC_USDT, threshold: BTC_PRICE, observeAt: (now / DAY + 2n) * DAY };
  const { pool_id: pricePoolId } = await createPricePool(world, rule);
  await addCrowd(world, size, busy);

  await world.send(visitor, buyCall(world, visitor, busy.creator));
  await world.send(visitor, stakeCall(world, visitor, busy.poolId, 1));
  await world.send(visitor, stakeCall(world, visitor, pricePoolId, 1));
  const { result: commitmentId } = await world.send(visitor, commitCall(world, visitor));
  await postPrice(world, BTC_USDT, BTC_PRICE);
  await postPrice(world, XLM_USDT, XLM_PRICE);
  return { busy, pricePoolId, commitmentId };
}
