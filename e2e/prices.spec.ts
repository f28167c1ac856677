import type { Locator, Page } from '@playwright/test';
import { tipIntent } from '#client/donations/intents.ts';
import { oracleAt, readPair } from '#client/prices/pairs.ts';
import { xlm } from '#client/tokens/tokens.ts';
import { createPricePool, postPrice, skipToPeriod } from '#testing/feeds.ts';
import { expect, test } from './support/test.ts';

const XLM = 10_000_000n;
const DOLLAR = 100_000_000n;
const DAY = 86_400;

const card = (page: Page, name: string): Locator =>
  page
    .locator('section')
    .filter({ has: page.getByRole('heading', { name, exact: true }) })
    .last();

test.describe('with the keeper', () => {
  test.use({ keeper: true });

  test('a price pool is made, staked on, and claimed once the keeper has resolved it @money', async ({
    page,
    app,
    world,
    user,
  }) => {
    const doubter = await world.newAccount();
    const closesAt = ((await world.now()) / 3600n + 3n) * 3600n;
    const typedTime = (time: bigint) => new Date(Number(time) * 1000).toISOString().slice(0, 16);
    await app.open('/markets/new', user);
    const form = page.getByRole('form', { name: 'New pool' });
    await form.getByRole('radio', { name: /^Price/ }).press('Space');
    await form.getByLabel('Price feed', { exact: true }).selectOption('BTC/USDT');
    await form.getByLabel('Staking closes').fill(typedTime(closesAt));
    // The simulated price stays within a few percent of $150,000.
    await form.getByLabel('Threshold').fill('$100,000.50');
    await form.getByLabel('Price is read at').fill(typedTime(closesAt));
    await expect(form.getByRole('button', { name: 'Create pool' })).toHaveAccessibleDescription(
      'The price must be read after staking closes.',
    );
    await form.getByLabel('Price is read at').fill(typedTime(closesAt + 60n));
    await expect(form).toContainText('The pool will use the feed’s next price');
    await form.getByRole('button', { name: 'Create pool' }).click();
    const question = /Will BTC be at or above \$100,000\.50 on \d+ \w+ \d{4} at \d\d:10 UTC\?/;
    await app.confirm(question);

    await expect(page.getByRole('heading', { level: 1 })).toHaveText(question);
    const rule = card(page, 'Price rule');
    await expect(rule).toContainText(/Latest price.*% above the threshold/);
    await expect(rule).toContainText('Simulated price');
    const charted = rule.getByRole('table', { name: 'Price against the threshold' });
    await expect(charted.getByRole('cell').last()).toHaveText('$100,000.50');
    async function stake(outcome: RegExp, amount: string) {
      const stakeForm = page.getByRole('form', { name: 'Stake' });
      await stakeForm.getByRole('radio', { name: outcome }).press('Space');
      await stakeForm.getByLabel('Amount').fill(amount);
      await stakeForm.getByRole('button', { name: /^Stake/ }).click();
      await app.confirm(new RegExp(`wallet${amount} XLM ≈\\s\\$.*Payout if right[^≈]*XLM ≈`));
    }
    await stake(/^Yes/, '60');
    await app.switchTo(doubter);
    await stake(/^No/, '40');

    // Far past the pool's period, and past the 30 days for which its price is kept.
    await page.getByRole('button', { name: 'Skip time' }).click();
    await app.dialog.getByRole('button', { name: '1 year' }).click();
    await expect(card(page, 'Final outcome')).toContainText('Yes');
    await expect(rule).toContainText('Deciding price');
    await expect(card(page, 'Your position')).toContainText('nothing to claim');

    await app.switchTo(user);
    await page.getByRole('button', { name: 'Claim winnings' }).click();
    await app.confirm('97 XLM');
    await expect(card(page, 'Your position')).toContainText(/Claimed\s*97 XLM/);
    expect(await world.balance(world.tokens.XLM, world.chain.markets.address)).toBe(3n * XLM);
  });
});

test('prices go stale, take the dollar values with them, and outlive their records', async ({
  page,
  app,
  world,
  user,
}) => {
  const { BTC_USDT, XLM_USDT } = world.config.oracles;
  await app.open('/prices', user);
  const btc = card(page, 'BTC/USDT');
  await expect(page.getByText('These prices are simulated.')).toBeVisible();
  await expect(btc).toContainText('No price yet');

  await skipToPeriod(world);
  await postPrice(world, BTC_USDT, 100_000n * DOLLAR);
  await skipToPeriod(world);
  await postPrice(world, BTC_USDT, 101_000n * DOLLAR + 1n);
  await postPrice(world, XLM_USDT, DOLLAR / 4n);
  await expect(btc).toContainText('$101,000.00000001 +1% in');
  const charted = btc.getByRole('table', { name: 'BTC/USDT price history' }).getByRole('cell');
  await expect(charted).toHaveText(['$100,000', '$101,000.00000001']);
  await expect(btc).not.toContainText('Stale');

  const { user1 } = world.accounts;
  const tip = { donor: user1.address, recipient: user.address, amount: 8n * XLM };
  await world.send(user1, tipIntent(world.chain, { ...tip, token: xlm(world.chain) }));
  const navigation = page.getByRole('navigation', { name: 'Main' });
  const main = page.getByRole('main');
  await navigation.getByRole('link', { name: 'Portfolio' }).click();
  await expect(card(page, 'In your wallet')).toContainText(/10,000 XLM\s*≈\s\$2,500\.00/);
  await expect(main).toContainText(/8 XLM\s*≈\s\$2\.00/);

  await world.skip(1210);
  await expect(main).not.toContainText('$');
  await expect(main).toContainText('10,000 XLM');

  await world.skip(31 * DAY);
  await expect(
    world.read(oracleAt(BTC_USDT).get_pair_data_at_epoch({ epoch_nr: 1 })),
  ).rejects.toMatchObject({ variant: 'InexistentEpoch' });
  await app.goTo('Prices');
  await expect(btc).toContainText(/Stale\s*\$101,000\.00000001.*31 days ago/);
  await expect(btc).toContainText('No prices to chart');
  await page.getByRole('radio', { name: 'Year' }).press('Space');
  await expect(page).toHaveURL('/prices?range=year');
  await expect(charted).toHaveCount(2);

  await postPrice(world, BTC_USDT, 90_000n * DOLLAR);
  await expect(charted).toHaveCount(3);
  await expect(btc).not.toContainText('Stale');
});

test('the admin is warned of what a change does to an open pool, which then ends in refunds @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const feed = world.config.oracles.BTC_USDT;
  const { admin, user2 } = world.accounts;
  const observeAt = (await skipToPeriod(world, 3600)) + 4200n;
  const { pool_id } = await createPricePool(world, { feed, threshold: DOLLAR, observeAt });
  const bet = { user: user.address, pool_id, outcome: 1, amount: 25n * XLM };
  await world.send(user, world.chain.markets.place_prediction(bet));

  await app.open('/admin?tab=prices', user);
  await expect(page.getByText('Only the admin can change an oracle')).toBeVisible();
  await app.switchTo(admin);
  const interval = page.getByRole('form', { name: 'Interval of BTC_USDT' });
  const refunds = '1 open pool would get no price and end in refunds.';
  await interval.getByLabel('Interval').fill('4');
  await expect(interval.getByRole('button', { name: 'Change interval' })).toBeDisabled();
  await interval.getByLabel('Interval').fill('300');
  await expect(interval.getByRole('button', { name: 'Change interval' })).toBeEnabled();
  await expect(interval).not.toContainText('open pool');
  await interval.getByLabel('Interval').fill('3600');
  await expect(interval.getByRole('link')).toHaveAttribute('href', `/markets/${pool_id}`);
  await interval.getByRole('button', { name: 'Change interval' }).click();
  await app.confirm(refunds);
  await expect(interval).toContainText('Now one price every 1 hour.');

  const relayer = page.getByRole('form', { name: 'Relayer of BTC_USDT' });
  await relayer.getByLabel('New relayer').fill(user2.address);
  await relayer.getByRole('button', { name: 'Change relayer' }).click();
  await app.confirm(user2.address, 'The new relayer will decide 1 open pool.');
  expect(await readPair(world.chain, feed)).toMatchObject({
    relayer: user2.address,
    epoch_interval: 3600,
  });

  await world.skipTo(observeAt + 3600n);
  await app.open(`/markets/${pool_id}`, user);
  await expect(card(page, 'Price rule')).toContainText(
    'The feed has no price for this pool’s time.',
  );
  await world.skip(7 * DAY);
  await page.getByRole('button', { name: 'Cancel pool' }).click();
  await app.confirm();
  await page.getByRole('button', { name: 'Claim refund' }).click();
  await app.confirm('25 XLM');
});
