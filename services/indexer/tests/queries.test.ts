// One story, told in order, with figures worked out by hand.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createChain } from '#client/chain.ts';
import { lookUp } from '#client/commitments/look-up.ts';
import { readEvents, readSeries } from '#client/indexer/history.ts';
import { marketParams } from '#client/markets/params.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';

const [HOUR, DAY] = [3600, 86_400];
const START = 1_800_000_000;
const ODD_QUESTION = `100% "sure"; DROP TABLE pools -- \0 <b>'x'`;
let world, ada, bo, cy, openingBalance;
let adaFees = 0n;

async function send(signer, call) {
  const { result, record } = await world.send(signer, call);
  if (signer === ada) adaFees += record.applied.feeCharged;
  return result;
}

const buy = (user, creator, quantity) =>
  send(
    user,
    world.chain.keys.buy_keys({
      creator: creator.address,
      buyer: user.address,
      quantity,
      max_total: 50n * XLM,
    }),
  );
const stake = (user, pool_id, outcome, amount) =>
  send(
    user,
    world.chain.markets.place_prediction({ user: user.address, pool_id, outcome, amount }),
  );

function resolve(pool_id, outcome) {
  const { operator } = world.accounts;
  return send(
    operator,
    world.chain.markets.resolve_pool({ operator: operator.address, pool_id, outcome }),
  );
}

// The archive, since the story outlasts RPC's retention.
const start = () => startTestIndexer({ ...world.config, rpcUrl: `${world.config.rpcUrl}/archive` });

beforeAll(async () => {
  world = await startWorld({ now: () => START * 1000 });
  ({ user1: ada, user2: bo, user3: cy } = world.accounts);
  const { keys, markets } = world.chain;
  openingBalance = await world.balance(world.tokens.XLM, ada);
  for (const [user, handle, name] of [
    [ada, 'ada_makes', 'Ada Ütz'],
    [bo, 'bo_brews', 'Café Bo'],
    [cy, 'cy_100', ''],
  ]) {
    await send(user, keys.register_creator({ creator: user.address, handle }));
    await send(user, keys.set_creator_profile({ creator: user.address, name, bio: '', link: '' }));
  }
  await buy(bo, ada, 1);
  await buy(cy, ada, 2);
  await world.skip(60);
  await buy(ada, bo, 4);

  for (const [user, hours, draft] of [
    [bo, 1, { description: 'Rain in Zürich?', category: 'weather', tags: ['rain', 'swiss'] }],
    [bo, 3, { description: 'Who wins?', outcomes: ['Lions', 'Tigers'], category: 'sport' }],
    [cy, 2, { description: ODD_QUESTION, token: world.tokens.USDC, tags: ['rain'] }],
  ]) {
    const params = marketParams({
      end_time: BigInt(START + hours * HOUR),
      token: world.tokens.XLM,
      ...draft,
    });
    await send(user, markets.create_market({ creator: user.address, params }));
  }
  await stake(ada, 0n, 1, 60n * XLM);
  await stake(bo, 0n, 0, 40n * XLM);
  await world.skip(60);
  await stake(ada, 1n, 0, 10n * XLM);
  await stake(bo, 1n, 1, 100n * XLM);
  await stake(cy, 1n, 1, 10n * XLM);
  await stake(cy, 2n, 1, 500n * XLM);
  await world.skipTo(BigInt(START + HOUR));
});

afterAll(() => world.stop());

test('creators are searched by handle, name or the start of an address, and sorted', async () => {
  const indexer = await start();
  const handles = async (params) =>
    (await indexer.ask('creators', params)).items.map(({ handle }) => handle.split('_')[0]);
  expect(await handles({})).toEqual(['cy', 'bo', 'ada']);
  expect(await handles({ sort: 'price' })).toEqual(['bo', 'ada', 'cy']);
  expect(await handles({ sort: 'volume' })).toEqual(['bo', 'ada', 'cy']);
  expect(await handles({ sort: 'holders' })).toEqual(['ada', 'bo', 'cy']);
  expect(await handles({ sort: 'traded' })).toEqual(['bo', 'ada', 'cy']);
  expect(await handles({ search: ' CAFE  brews ' })).toEqual(['bo']);
  expect(await handles({ search: '@ada ütz' })).toEqual(['ada']);
  expect(await handles({ search: cy.address.slice(0, 12) })).toEqual(['cy']);
  const shortened = `${cy.address.slice(0, 4)}…${cy.address.slice(-4)}`;
  expect(await handles({ search: shortened })).toEqual(['cy']);
  expect(await handles({ search: '%' })).toEqual([]);
  expect(await handles({ offset: 1, limit: 1 })).toEqual(['bo']);
  for (const offset of [0, 2, 50])
    expect((await indexer.ask('creators', { offset, limit: 2 })).total).toBe(3);
});

test('pools are searched, filtered and sorted, and their text stays text', async () => {
  const indexer = await start();
  const ids = async (params) =>
    (await indexer.ask('pools', params)).items.map(({ id }) => Number(id));
  expect(await ids({})).toEqual([2, 1, 0]);
  expect(await ids({ sort: 'closing' })).toEqual([2, 1, 0]);
  expect(await ids({ sort: 'volume' })).toEqual([1, 0, 2]);
  expect(await ids({ sort: 'participants' })).toEqual([1, 0, 2]);
  expect(await ids({ status: 'Ended' })).toEqual([0]);
  expect(await ids({ status: 'Active', creator: bo.address })).toEqual([1]);
  expect(await ids({ category: 'sport' })).toEqual([1]);
  expect(await ids({ tag: 'rain' })).toEqual([2, 0]);
  expect(await ids({ token: world.tokens.USDC })).toEqual([2]);
  expect(await ids({ closesAfter: START + HOUR, closesBefore: START + 2 * HOUR })).toEqual([2, 0]);
  expect(await ids({ search: 'zurich swiss' })).toEqual([0]);
  expect(await ids({ search: 'tigers' })).toEqual([1]);
  expect((await indexer.ask('pools', { search: ODD_QUESTION })).items).toMatchObject([
    { question: ODD_QUESTION },
  ]);
});

test('feeds and charts are the same from the indexer and from RPC without it', async () => {
  const indexer = await start();
  await indexer.health();
  const [indexed, bare] = [createChain(indexer.config), createChain(world.config)];
  const feeds = ['activity', `account/${ada.address}`, `trades/${ada.address}`, 'stakes/1'];
  for (const feed of feeds) {
    for (const paging of [{}, { offset: 1, limit: 2 }, { order: 'oldest', offset: 1, limit: 2 }]) {
      const [fromIndexer, fromRpc] = [
        await readEvents(indexed, { feed, ...paging }),
        await readEvents(bare, { feed, ...paging }),
      ];
      expect([fromIndexer.indexerError, fromRpc.indexerError?.reason]).toEqual([
        undefined,
        'absent',
      ]);
      expect(fromIndexer.data.items).not.toEqual([]);
      expect(fromIndexer.data).toEqual(fromRpc.data);
    }
  }
  for (const chain of [indexed, bare]) {
    expect((await readSeries(chain, { feed: `trades/${ada.address}` })).data).toEqual([
      { time: START, values: [11_000_000n] },
      { time: START, values: [13_000_000n] },
    ]);
    const pointsSince = async (since) =>
      (await readSeries(chain, { feed: 'stakes/1', since })).data;
    expect((await pointsSince(START + 120)).map(({ values }) => values)).toEqual([
      [10n * XLM, 0n],
      [10n * XLM, 100n * XLM],
      [10n * XLM, 110n * XLM],
    ]);
    expect(await pointsSince(START + 121)).toEqual([]);
  }
});

test('a trend starts from the price before the week, and is empty without a trade', async () => {
  const indexer = await start();
  const creators = [ada.address, cy.address];
  const points = await indexer.ask('series', { feed: `trades/${ada.address}` });
  expect(points.length).toBeGreaterThan(1);
  expect(await indexer.ask('trends', { creators })).toEqual([
    { creator: ada.address, prices: points.flatMap(({ values }) => values) },
    { creator: cy.address, prices: [] },
  ]);
  await expect(
    indexer.ask('trends', { creators: Array(51).fill(ada.address) }),
  ).rejects.toMatchObject({
    details: expect.stringContaining('creators must have at most 50 addresses.'),
  });
});

test('a win counts once decided, and leaves each period as the clock passes', async () => {
  const live = await start();
  const ranked = async (params) => {
    const page = await live.ask('rankings', params);
    const late = await start();
    expect(await late.ask('rankings', params)).toEqual(page);
    await late.stop();
    return page.items.map(({ rank, user, winnings }) => [rank, user, winnings]);
  };
  await resolve(0n, 1);
  await world.skip(DAY - 1);
  await resolve(1n, 1);
  // Nobody picked this outcome, so the stake is refunded and is no bet.
  await resolve(2n, 0);
  // The pots of 100 and 120 XLM, less 3%.
  const [adaWon, boWon, cyWon] = [97n * XLM, 1_058_181_818n, 105_818_181n];
  const everyone = [
    [1, bo.address, boWon],
    [2, ada.address, adaWon],
    [3, cy.address, cyWon],
  ];
  expect(await ranked({ period: 'day' })).toEqual(everyone);
  expect(await ranked({ offset: 2 })).toEqual(everyone.slice(2));
  expect((await live.ask('rankings', { by: 'winRate' })).items).toMatchObject([
    { user: cy.address, bets: 1, winRateBps: 10_000 },
    { user: bo.address, bets: 2, winRateBps: 5000, wagered: 140n * XLM },
    { user: ada.address, bets: 2, winRateBps: 5000, wagered: 70n * XLM },
  ]);
  // Bo is paid the most, and has lost the most.
  const byProfit = await live.ask('rankings', { by: 'profit' });
  expect(byProfit.items.map(({ user, winnings, wagered }) => [user, winnings - wagered])).toEqual([
    [ada.address, 27n * XLM],
    [cy.address, cyWon - 10n * XLM],
    [bo.address, boWon - 140n * XLM],
  ]);
  expect(byProfit.total).toBe(3);
  expect(await ranked({ by: 'winRate', minBets: 2 })).toEqual(everyone.slice(0, 2));

  await world.skip(1);
  expect(await ranked({ period: 'day' })).toEqual([
    [1, bo.address, boWon],
    [2, cy.address, cyWon],
  ]);
  await world.skip(7 * DAY);
  expect(await ranked({ period: 'week', by: 'winRate' })).toEqual([]);
  expect(await ranked({ period: 'month' })).toEqual(everyone);
  await world.skip(30 * DAY);
  expect(await ranked({ period: 'month', by: 'winRate' })).toEqual([]);
  expect(await ranked({ period: 'all' })).toEqual(everyone);
  const points = await live.ask('series', { feed: `trades/${ada.address}` });
  expect(await live.ask('trends', { creators: [ada.address] })).toMatchObject([
    { prices: points.at(-1).values },
  ]);
});

test("profit and loss over all three products equals the wallet's change in balance", async () => {
  const { keys, markets, commitments } = world.chain;
  const [account, token] = [ada.address, world.tokens.XLM];
  await send(
    ada,
    keys.sell_keys({ creator: bo.address, seller: account, quantity: 1, min_total: 0n }),
  );
  await send(ada, markets.claim_winnings({ user: account, pool_id: 0n }));
  const rules = {
    duration_days: 9,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const commit = (amount) =>
    send(
      ada,
      commitments.create_commitment({ owner: account, amount, asset_address: token, rules }),
    );
  await send(
    ada,
    commitments.early_exit({ commitment_id: await commit(200n * XLM), caller: account }),
  );
  const open = await commit(30n * XLM);

  const indexer = await start();
  const [profit] = await indexer.ask('profit', { account });
  expect(profit.net).toBe((await world.balance(token, ada)) - openingBalance + adaFees);
  expect(profit.sources).toMatchObject([
    // Four keys for 4.6 XLM and one sold for 1.3, with 5% on each trade.
    {
      source: 'keys',
      spent: 48_300_000n,
      received: 12_350_000n,
      invested: 36_225_000n,
      realised: 275_000n,
    },
    // The loss of 10 XLM counts although it was never claimed.
    { source: 'markets', spent: 70n * XLM, received: 97n * XLM, invested: 0n, realised: 27n * XLM },
    { source: 'commitments', net: -40n * XLM, invested: 30n * XLM, realised: -10n * XLM },
  ]);
  expect(profit.realised).toBe(17n * XLM + 275_000n);
  expect(await indexer.ask('commitments', { owner: account, status: 'active' })).toMatchObject({
    items: [{ id: open }],
    total: 1,
  });
  expect((await indexer.ask('commitments', { owner: bo.address })).total).toBe(0);
});

test('a stranger’s commitment is found by its short id, with the indexer and without', async () => {
  const indexer = await start();
  const { items } = await indexer.ask('commitments', { owner: ada.address });
  expect(items).toHaveLength(2);
  for (const chain of [createChain(indexer.config), world.chain]) {
    for (const { id } of items)
      expect(await lookUp(chain, id.slice(0, 8))).toEqual({ ok: true, value: { id } });
  }
  const refusal = async (chain) => JSON.stringify(await lookUp(chain, '00000000'));
  expect(await refusal(createChain(indexer.config))).toContain('No commitment’s id starts with');
  expect(await refusal(world.chain)).toContain('an older one needs its whole id');
});
