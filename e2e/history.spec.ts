// Rankings over time. With the indexer down or behind, every page still works and says what is missing.
import { DAY, HOUR } from '#client/markets/limits.ts';
import { startIndexer } from '#services/indexer/indexer.ts';
import { silentLogger } from '#services/logger.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { INDEXER, rowsOf } from './support/history.ts';
import { expect, test } from './support/test.ts';

const DOWN = 'The history service is not answering.';
const RECENT_ONLY = `${DOWN} This covers only about the last 12 hours.`;
const BEHIND = 'The history service is behind, so the latest changes may be missing.';

test('with the indexer down, each page shows what the ledger has and names the rest @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const { poolId, commitmentId } = await fillContracts(world, user);
  const main = page.getByRole('main');
  await page.setViewportSize({ width: 1280, height: 3000 });
  await page.route(INDEXER, (route) => route.abort());
  await app.open('/', user);

  for (const [path, ...texts] of [
    ['/', RECENT_ONLY, 'lighthouse'],
    ['/creators?search=lighthouse', `cannot be shown. ${DOWN}`, '@lighthouse'],
    ['/markets?q=lamp', `cannot be shown. ${DOWN}`, 'Will the lamp be lit tonight?'],
    [`/markets/${poolId}`, RECENT_ONLY, 'Claim winnings'],
    ['/leaderboard', `cannot be shown. ${DOWN}`],
    [`/commitments/${commitmentId}`, RECENT_ONLY, 'Exit early'],
    ['/portfolio', `Profit and loss cannot be shown. ${DOWN}`, 'Claim all'],
    ['/creators/lighthouse?list=holders', `Top holders cannot be shown. ${DOWN}`],
    ['/creators/lighthouse', RECENT_ONLY],
  ]) {
    await page.goto(path);
    for (const text of texts) await expect(main, path).toContainText(text);
  }

  await page.getByLabel('Keys to buy').fill('2');
  await main.getByRole('button', { name: 'Buy 2 keys' }).click();
  await app.confirm('2 keys');
  await expect(rowsOf(page, 'Trades')).toHaveText([/Bought 2 keys/, /Bought 3 keys/]);

  await page.unroute(INDEXER);
  await page.goto('/portfolio');
  // 3.465 and 2.835 XLM for keys, a stake of 60 and a commitment of 200.
  await expect(main).toContainText(/Still at stake\s*266.3 XLM/);
  await expect(main).not.toContainText(DOWN);
});

test('with the indexer behind, a page says so, signs by the ledger, and catches up by itself', async ({
  page,
  app,
  world,
  user,
}) => {
  const { keys } = world.chain;
  const creator = user.address;
  const buyKeys = (buyer: typeof user, quantity: number) =>
    world.send(
      buyer,
      keys.buy_keys({ creator, buyer: buyer.address, quantity, max_total: 99n * XLM }),
    );
  await world.send(user, keys.register_creator({ creator, handle: 'harbour' }));
  await buyKeys(user, 1);

  await using running = new AsyncDisposableStack();
  const rpc = running.adopt(await startFaultProxy(world.config.rpcUrl), (proxy) => proxy.stop());
  const config = { ...world.config, rpcUrl: rpc.url };
  const indexer = running.adopt(
    startIndexer({ config, database: ':memory:', logger: silentLogger, requestsPerMinute: 0 }),
    (each) => each.stop(),
  );
  await page.route(INDEXER, async (route) => {
    const response = await indexer.fetch(
      new Request(route.request().url().replace('/indexer', '')),
    );
    await route.fulfill({ status: response.status, json: await response.json() });
  });
  running.defer(() => page.unrouteAll({ behavior: 'wait' }));
  await indexer.refresh();
  rpc.inject(() => ({ kind: 'http', status: 503 }));
  await buyKeys(await world.newAccount(), 9);

  await page.setViewportSize({ width: 1280, height: 3000 });
  await app.open('/creators/harbour?list=holders', user);
  await expect(page.getByText(BEHIND).first()).toBeVisible();
  await expect(rowsOf(page, 'Top holders')).toHaveCount(1);
  await page.getByRole('button', { name: 'Buy 1 key' }).click();
  // The eleventh key with its fee, though the indexer knows of only one.
  await app.confirm('2.1 XLM');

  rpc.inject();
  await expect(rowsOf(page, 'Top holders')).toHaveText([/981.8%$/, /218.2%$/]);
  await expect(page.getByText(BEHIND)).toHaveCount(0);
});

test.describe('on a network of its own', () => {
  test.use({ freshStack: true });

  test('rankings count only the pools decided in the chosen period', async ({
    page,
    app,
    world,
    user,
  }) => {
    const pools = poolsIn(world);
    // Wins of 40, 20, 3 and 0 days ago.
    for (const daysToNext of [20n, 17n, 3n, 0n]) {
      const pool = await pools.create();
      await pools.stake(user, pool, 1, XLM);
      await pools.stake(world.accounts.user1, pool, 0, XLM);
      await world.skip(HOUR);
      await pools.resolve(pool, 1);
      await world.skip(daysToNext * DAY + 1n);
    }
    await app.open('/leaderboard', user);
    const own = rowsOf(page, 'Rankings').filter({ hasText: 'You' });
    for (const [period, wins] of [
      ['All time', 4],
      ['Last 30 days', 3],
      ['Last 7 days', 2],
      ['Last 24 hours', 1],
    ] as const) {
      await page.getByLabel('Period').selectOption(period);
      await expect(own).toContainText(`${wins} of ${wins}`);
    }
  });
});
