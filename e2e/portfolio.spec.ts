// The pages that join all three products: the portfolio and the home page.
import type { Page } from '@playwright/test';
import { accountKey } from '#client/ledger/ledger-keys.ts';
import { DAY } from '#client/markets/limits.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { loadWholePage } from './support/browser.ts';
import { expect, test, testWithFaults } from './support/test.ts';

const card = (page: Page, title: string) =>
  page.getByRole('heading', { name: title, exact: true }).locator('xpath=ancestor::section[1]');
const figure = (page: Page, label: string) =>
  page.getByRole('term').filter({ hasText: label }).locator('+ dd').first();

test('the portfolio adds up all three products, and pays what it says @money', async ({
  page,
  app,
  world,
  indexer,
}) => {
  const { USDC } = world.tokens;
  const user = await world.newAccount({ USDC: 50n * XLM });
  await fillContracts(world, user);
  const pools = poolsIn(world);
  await pools.stake(user, await pools.create({ token: USDC }), 1, 20n * XLM);

  await app.open('/', user);
  await loadWholePage(page);
  await expect(figure(page, 'In pools now'), 'a decided pool is left out').toHaveText('0 XLM');
  await expect(figure(page, 'Behind creators')).toHaveText('3.3 XLM');
  await expect(figure(page, 'Staked to date')).toHaveText('100 XLM');
  await expect(figure(page, 'Committed')).toHaveText('200 XLM');
  await expect(card(page, 'Pools closing soon')).toContainText('Will it rain?');
  await expect(page.getByRole('article')).toContainText(['20 USDC', '@lighthouse']);
  await expect(card(page, 'Latest activity').getByRole('listitem').first()).toContainText(
    'staked 20 USDC on Yes in Will it rain?',
  );
  await expect(card(page, 'Latest activity')).toContainText(
    'Resolved as Yes: Will the lamp be lit',
  );

  await page.getByRole('navigation').getByRole('link', { name: 'Portfolio' }).click();
  const [atStake, ready] = [card(page, 'At stake'), card(page, 'Ready to claim')];
  await expect(card(page, 'In your wallet')).toContainText('USDC30 USDC');
  await expect(card(page, 'In your wallet')).toContainText(
    'Without XLM (worth not known) ≈ $30.00',
  );
  await expect(atStake).toContainText('203.135 XLM and other tokens');
  await expect(atStake.getByRole('definition')).toHaveText(['20 USDC', '3.135 XLM', '200 XLM']);
  await expect(ready.getByRole('definition')).toHaveText(['97 XLM', 'Nothing', 'Nothing']);

  await world.skip(DAY);
  await expect(ready).toContainText('297 XLM');
  await page.getByRole('button', { name: 'Claim all' }).click();
  await app.confirm(/Comes to your wallet\s*97 XLM/);
  await ready.getByRole('link', { name: 'Unlocked commitments' }).click();
  const settle = page.getByRole('button', { name: /^Settle/ });
  await expect(settle).toBeInViewport();
  await settle.click();
  await app.confirm(/Comes to your wallet\s*200 XLM/);
  await expect(ready.getByRole('definition')).toHaveText(['Nothing', 'Nothing', 'Nothing']);

  await loadWholePage(page);
  if (indexer) {
    // 37 won, with the 3.465 that three keys cost still at stake.
    const figures = card(page, 'XLM').getByRole('definition').filter({ hasText: 'XLM' });
    await expect(figures).toHaveText(['+37 XLM', '3.465 XLM', '+33.535 XLM']);
  } else {
    await expect(card(page, 'Profit and loss')).toContainText('Profit and loss cannot be shown');
  }

  await app.switchTo(world.accounts.user2);
  await expect(ready.getByRole('definition')).toHaveText(['Nothing', '5.132 XLM', 'Nothing']);
  await expect(atStake.getByRole('definition')).toHaveText(['Nothing', 'Nothing', 'Nothing']);
});

testWithFaults(
  'an outage never shows as a zero, and the figures return with the network',
  async ({ page, app, faults, user }) => {
    faults.inject(() => ({ kind: 'http', status: 503 }));
    await app.open('/portfolio', user);
    for (const title of ['In your wallet', 'At stake', 'Ready to claim']) {
      await expect(card(page, title)).toContainText('Unavailable');
      await expect(card(page, title)).not.toContainText(/\d|Nothing/);
    }
    faults.inject();
    await expect(card(page, 'In your wallet')).toContainText('10,000 XLM');
    await expect(card(page, 'At stake')).toContainText('0 XLM');
  },
);

testWithFaults(
  'the balance comes first, within 8 requests @long',
  async ({ page, app, faults, user }) => {
    const key = accountKey(user.address).toXdr('base64');
    const asksBalance = (request: unknown): boolean => JSON.stringify(request).includes(key);
    faults.inject((request) => (asksBalance(request) ? { kind: 'delay', ms: 500 } : undefined));
    const untilBalance = page
      .waitForResponse((response) => asksBalance(response.request().postData()))
      .then(() => faults.requests.filter(({ method }) => method !== 'getEvents'));
    await app.open('/portfolio', user);
    const methods = (await untilBalance).map(({ method }) => method);
    expect(methods.length).toBeLessThanOrEqual(8);
    expect(methods).not.toContain('simulateTransaction');
    await expect(card(page, 'Ready to claim')).toContainText('0 XLM');
  },
);
