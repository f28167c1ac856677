// A pool in every state. Those that wait for something still do so after an upgrade's notice.
import { marketParams, type PoolDraft } from '#client/markets/params.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { createPricePool, postPrice } from '#testing/feeds.ts';
import { XLM } from '#testing/fill-contracts.ts';
import type { World } from '#testing/world.ts';

const HOUR = 3600n;
const WEEK = 7n * 24n * HOUR;
const DOLLAR = 10n ** 8n;

type Stake = [user: Signer, outcome: number, amount: bigint];

export async function makePools(world: World): Promise<void> {
  const { markets } = world.chain;
  const { admin, operator, user1, user2, user3 } = world.accounts;
  const { USDC, BTC } = world.tokens;
  const [soon, later] = [(await world.now()) + HOUR, (await world.now()) + 4n * WEEK];
  // Amounts that do not divide, so that each payout leaves a remainder.
  const usualStakes: Stake[] = [
    [user1, 1, 60n * XLM + 1n],
    [user2, 1, 7n * XLM],
    [user3, 0, 40n * XLM + 3n],
  ];

  async function stakeIn(pool_id: bigint, stakes = usualStakes): Promise<bigint> {
    for (const [user, outcome, amount] of stakes) {
      const stake = { user: user.address, pool_id, outcome, amount };
      await world.send(user, markets.place_prediction(stake));
    }
    return pool_id;
  }
  async function pool(
    description: string,
    draft: Partial<PoolDraft> = {},
    stakes?: Stake[],
  ): Promise<bigint> {
    const params = marketParams({ description, end_time: soon, token: world.tokens.XLM, ...draft });
    const call = markets.create_market({ creator: user2.address, params });
    return stakeIn((await world.send(user2, call)).result, stakes);
  }
  const propose = (pool_id: bigint, outcome = 1): Promise<unknown> =>
    world.send(operator, markets.resolve_pool({ operator: operator.address, pool_id, outcome }));
  const claim = (user: Signer, pool_id: bigint): Promise<unknown> =>
    world.send(user, markets.claim_winnings({ user: user.address, pool_id }));

  const colours = ['Red', 'Green', 'Blå'];
  const described = { category: 'sport', tags: ['boats', 'final'], metadata_url: 'ipfs://rules' };
  await pool('Which boat wins?', { end_time: later, outcomes: colours, ...described }, [
    ...usualStakes,
    [user1, 2, 5n * XLM],
    [user1, 1, 2n * XLM],
  ]);
  const gated = { token: USDC, holders_only: true, min_stake: XLM, category: 'music' };
  await pool('Is the album out by spring?', { end_time: later, ...gated }, [[user1, 0, 9n * XLM]]);
  await pool('Is the largest pot paid?', { end_time: later, token: BTC }, [
    [user1, 1, 10n ** 30n + 7n],
    [user3, 0, 10n ** 29n],
  ]);
  const empty = { end_time: later, token: USDC, description: 'Does anyone stake?' };
  await world.send(user3, markets.create_pool({ ...empty, metadata_url: '' }));
  await pool('Has it ended with no answer?', { category: 'weather' });
  const proposed = await pool('Does the proposal stand?', { dispute_window: WEEK });
  const disputed = await pool('Is it disputed?', { dispute_window: WEEK, category: 'science' });
  const overturned = await pool('Is it overturned?', { dispute_window: HOUR, category: 'film' });
  const resolved = await pool('Is it partly claimed?', { category: 'sport', tags: ['final'] });
  const unpicked = await pool('Did nobody pick it?', { outcomes: colours, category: 'art' });
  const cancelled = await pool('Is it cancelled?', { token: USDC, category: 'music' });
  const archived = await pool('Is it archived?', { category: 'history' });

  const feed = world.config.oracles.BTC_USDT;
  const rule = { feed, threshold: 60_000n * DOLLAR, category: 'prices' };
  const [read, unread] = [await createPricePool(world, rule), await createPricePool(world, rule)];
  for (const { pool_id } of [read, unread]) await stakeIn(pool_id);

  await world.skipTo(read.observeAt > soon ? read.observeAt : soon);
  await postPrice(world, feed, 61_234n * DOLLAR);
  await world.send(user3, markets.resolve_by_oracle({ pool_id: read.pool_id }));
  for (const pool_id of [proposed, disputed, overturned, resolved, archived])
    await propose(pool_id);
  await propose(unpicked, 2);
  for (const pool_id of [disputed, overturned]) {
    await world.send(user3, markets.dispute_outcome({ user: user3.address, pool_id }));
  }
  const decision = { admin: admin.address, pool_id: overturned, outcome: 0 };
  await world.send(admin, markets.settle_dispute(decision));
  await world.send(operator, markets.cancel_pool({ caller: operator.address, pool_id: cancelled }));
  await world.send(admin, markets.archive_event({ admin: admin.address, market_id: archived }));
  for (const pool_id of [resolved, cancelled]) await claim(user1, pool_id);
  await claim(user3, resolved);
  await claim(user2, read.pool_id);
}
