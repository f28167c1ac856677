import { moneyJourney } from './support/journey.ts';
import { expect, test } from './support/test.ts';
import { translatePages } from './support/translator.ts';

test('keys, a prediction and a commitment, with an admin who sets fees and resolves @money', async ({
  page,
  app,
  wallet,
  world,
  user,
  indexer,
}) => {
  // Its second run, without the indexer, is also the translated one.
  if (!indexer) await translatePages(page, 'chrome');
  await moneyJourney({ page, app, wallet, world, user });
});

for (const seed of [1, 2, 3, 4]) {
  test.describe(`on a rough server with seed ${seed}`, () => {
    test.use({ rough: seed, indexer: seed % 2 === 1 });
    test('the same journey', { tag: '@long' }, ({ page, app, wallet, world, user }) =>
      moneyJourney({ page, app, wallet, world, user }),
    );
  });
}

test('the sandbox bar switches between demo accounts and funds them', async ({
  page,
  app,
  world,
}) => {
  const { user3 } = world.accounts;
  const bar = page.getByRole('region', { name: 'Sandbox' });
  await app.open('/portfolio');
  await bar.getByLabel('Demo account').selectOption('user3');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Wallet: user3' })).toBeVisible();
  await bar.getByRole('button', { name: 'Fund' }).click();
  await expect(bar).toContainText('Added 5,000 XLM, 1,000 USDC, and 1 BTC.');
  await expect(page.getByRole('main')).toContainText('11,000 USDC');
  expect(await world.balance(world.tokens.BTC, user3)).toBe(200_000_000n);
});
