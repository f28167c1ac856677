// A pool's life through the screens: for those who stake, for the operator and for the admin.
import type { Page } from '@playwright/test';
import { DAY, HOUR, MAX_CLAIMS } from '#client/markets/limits.ts';
import { largestTerms, poolsIn } from '../contracts/tests/markets/pools.ts';
import { audit } from './support/audit.ts';
import { expect, test } from './support/test.ts';

const XLM = 10_000_000n;
const [NO, YES] = [0, 1];

const button = (page: Page, name: string) =>
  page.getByRole('main').getByRole('button', { name, exact: true });
const card = (page: Page, title: string) =>
  page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) });
const pick = (page: Page, outcome: string) =>
  page.getByRole('radio', { name: new RegExp(`^${outcome}`) }).check();

test(
  'create, stake on two outcomes, propose, dispute, decide and claim',
  { tag: '@money' },
  async ({ page, app, world, user }) => {
    const pools = poolsIn(world);
    const { admin, operator, user2 } = world.accounts;
    const question = 'Which kite flies highest?';

    await app.open('/markets/new', user);
    await pick(page, 'Named outcomes');
    await page.getByLabel('Question').fill(question);
    await page.getByLabel('Outcome 1').fill('Red');
    await page.getByLabel('Outcome 2').fill('Green');
    await button(page, 'Add an outcome').click();
    await page.getByRole('textbox', { name: 'Outcome 3' }).fill('Blue');
    await page.getByLabel('Smallest stake').fill('5');
    await page.getByLabel('Category').fill('Kites');
    await page.getByLabel('Tags').fill('#wind, Beach');
    await button(page, 'Create pool').click();
    await app.confirm(question, 'Red · Green · Blue', /closes at .+ UTC/, 'disputed for 1 day');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(question);
    const id = BigInt(page.url().split('/').at(-1)!);
    const pool = await pools.get(id);
    expect(pool).toMatchObject({ category: 'kites', tags: ['wind', 'beach'], min_stake: 5n * XLM });

    await pools.stake(user2, id, 2, 60n * XLM);
    const form = page.getByRole('form', { name: 'Stake' });
    await pick(page, 'Red');
    await form.getByLabel('Amount').fill('4');
    await expect(form).toContainText('The minimum is 5 XLM.');
    await form.getByLabel('Amount').fill('20');
    await expect(form).toContainText(/77\.6 XLM.*odds 25% and pays 3\.88×/);
    await button(page, 'Stake').click();
    await app.confirm('Stake 20 XLM', '“Red”', question);
    await pick(page, 'Green');
    await form.getByLabel('Amount').fill('20');
    await button(page, 'Stake').click();
    await app.confirm('“Green”');
    await expect(card(page, 'Your position')).toContainText(/Red20 XLMPays 97 XLM.*Green20 XLM/);
    await expect(page.getByRole('table', { name: 'Recent stakes' }).getByRole('row')).toHaveCount(
      4,
    );
    const odds = page.getByRole('table', { name: 'Odds over time' });
    await expect(odds.getByRole('row').last().getByRole('cell')).toHaveText(['20%', '20%', '60%']);

    await world.skipTo(pool.end_time);
    await expect(card(page, 'Staking has closed')).toBeVisible();
    await app.switchTo(operator);
    await page.getByRole('link', { name: 'Manage this pool' }).click();
    await pick(page, 'Blue');
    await button(page, 'Propose outcome').click();
    await app.confirm('staked 60 XLM on it share 97 XLM', 'a fee of 3 XLM');

    await page.getByRole('link', { name: question }).click();
    await expect(button(page, 'Dispute')).toHaveAccessibleDescription(/Only someone with a stake/);
    await app.switchTo(user);
    await button(page, 'Dispute').click();
    await app.confirm(/Leaves your wallet\s*1 XLM/);
    await expect(card(page, 'In dispute')).toContainText('Blue');

    await app.open('/admin?tab=pools', operator);
    await card(page, 'Disputes to decide').getByRole('link', { name: question }).click();
    await pick(page, 'Green');
    const decide = button(page, 'Decide the dispute');
    await expect(decide).toHaveAccessibleDescription('Only the admin can do this.');
    await expect(page.getByRole('main')).toContainText('Bond back to the disputer1 XLM');
    await expect(page.getByRole('table', { name: 'Winners' })).toContainText('20 XLM97 XLM');
    await app.switchTo(admin);
    await pick(page, 'Green');
    await decide.click();
    await app.confirm('overturns the proposal');

    await page.getByRole('link', { name: question }).click();
    await app.switchTo(user);
    const held = await world.balance(pool.token, world.chain.markets.address);
    await button(page, 'Claim winnings').click();
    await app.confirm(/Comes to your wallet\s*98 XLM/);
    await expect(card(page, 'Your position')).toContainText('Claimed98 XLM');
    expect(held - (await world.balance(pool.token, world.chain.markets.address))).toBe(98n * XLM);

    await page.goto('/leaderboard');
    const rankings = page.getByRole('table', { name: 'Rankings' });
    await expect(rankings.getByRole('row').filter({ hasText: 'You' })).toContainText(
      'Won 1 of 2 · 50%+57 XLMon 40 XLM',
    );
    await page.getByRole('tab', { name: 'Categories' }).click();
    await expect(page.getByRole('row', { name: /kites/ })).toContainText('112100 XLM100 XLM');
  },
);

test(
  'a pool that nobody resolves is refunded, and the portfolio claims the rest at once',
  { tag: '@money' },
  async ({ page, app, world }) => {
    const pools = poolsIn(world);
    const { USDC } = world.tokens;
    const user = await world.newAccount({ USDC: 7n * XLM });
    const abandoned = await pools.create();
    const cancelled = await pools.create({ token: USDC });
    const undisputed = await pools.create({ dispute_window: HOUR });
    const lost = await pools.create();
    for (const id of [abandoned, cancelled, undisputed, lost])
      await pools.stake(user, id, YES, 7n * XLM);
    for (const id of [undisputed, lost]) await pools.stake(world.accounts.user2, id, NO, 3n * XLM);
    await pools.cancel(cancelled);
    await world.skip(HOUR);
    await pools.resolve(undisputed, YES);
    await pools.resolve(lost, NO);

    await app.open(`/markets/${abandoned}`, user);
    await expect(card(page, 'Staking has closed')).toContainText('anyone can cancel the pool');
    await expect(button(page, 'Cancel pool')).toBeHidden();
    await world.skip(7n * DAY);
    await button(page, 'Cancel pool').click();
    await app.confirm('whole stake back');
    await button(page, 'Claim refund').click();
    await app.confirm(/Comes to your wallet\s*7 XLM/);

    await page.goto('/portfolio');
    const predictions = page.getByRole('region', { name: 'Predictions' });
    await expect(predictions).toContainText('9.7 XLM and 7 USDC to claim');
    await button(page, 'Claim all from pools').click();
    await app.confirm('Claim from 2 pools', 'Won 2.7 XLM', '9.7 XLM', 'A refund of 7 USDC');
    await expect(predictions.getByRole('row').filter({ hasText: 'Will it rain?' })).toHaveText([
      /Lost 7 XLM.*Nothing/,
      /Won 2\.7 XLM.*9\.7 XLM claimed/,
      /Refund.*7 USDC claimed/,
      /Refund.*7 XLM claimed/,
    ]);
    expect(await world.balance(USDC, user)).toBe(7n * XLM);
  },
);

test('more pools than one signature covers are claimed in two @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  for (let count = 0; count <= MAX_CLAIMS; count++) {
    const id = await pools.create();
    await pools.stake(user, id, YES, XLM);
    await pools.cancel(id);
  }
  await app.open('/portfolio', user);
  const predictions = page.getByRole('region', { name: 'Predictions' });
  await expect(predictions).toContainText('21 XLM to claim');
  await button(page, 'Claim all from pools').click();
  await expect(app.dialog).toContainText(/Comes to your wallet\s*20 XLM.*Not included: pool/);
  await app.dialog.getByRole('button', { name: 'Confirm and sign' }).click();
  await expect(app.dialog).toContainText('You got 20 XLM back');
  await app.dialog.getByRole('button', { name: 'Claim from 1 more pool' }).click();
  await app.confirm(/Comes to your wallet\s*1 XLM/);
  await expect(predictions).not.toContainText('to claim');
});

test('the form refuses bad terms by name, and shows strangers’ text as text', async ({
  page,
  app,
  world,
  user,
}) => {
  await app.open('/markets/new', user);
  const create = button(page, 'Create pool');
  async function expectRefusal(field: string, bad: string, reason: RegExp, good: string) {
    await page.getByLabel(field, { exact: true }).fill(bad);
    await expect(create).toHaveAccessibleDescription(reason);
    await page.getByLabel(field, { exact: true }).fill(good);
  }
  const later = new Date(Number((await world.now()) + DAY) * 1000).toISOString().slice(0, 16);
  await expectRefusal('Question', '雨'.repeat(100), /300 bytes, and the limit is 256/, 'Rain?');
  await expectRefusal('Staking closes', '2020-01-01T12:00', /has passed/, later);
  await expectRefusal('Staking closes', '2999-01-01T12:00', /within two years/, later);
  await expectRefusal('Tags', 'a,b,c,d,e,f', /limit is 5/, '');
  await expectRefusal('Link', 'javascript:alert(1)', /starts with https/, '');
  await expect(create).toBeEnabled();
  await page.getByLabel('Only for holders of my keys').check();
  await expect(create).toHaveAccessibleDescription(/not launched keys/);

  const description = '<img src=x> هل ستمطر؟ 🌧';
  const metadata_url = 'javascript:alert(1)';
  const id = await poolsIn(world).create({
    ...largestTerms,
    description,
    metadata_url,
    holders_only: true,
  });
  await page.goto(`/markets/${id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(description);
  await expect(card(page, 'Rules')).toContainText(metadata_url);
  // Its one link is to the pool's maker.
  await expect(card(page, 'Rules').getByRole('link')).toHaveAttribute('href', /^\/(u|creators)\//);
  await expect(button(page, 'Stake')).toHaveAccessibleDescription(/hold none/);
  await audit(page, 'The largest pool');
  await page.goto('/markets/99999');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Pool not found');
});

test('the operator resolves and cancels; the admin archives, sets terms, withdraws and pauses @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const { markets } = world.chain;
  const { admin, operator, user1, user2 } = world.accounts;
  const token = world.tokens.BTC;
  const due = await pools.create({ token, description: 'Is the tide in?' });
  const open = await pools.create({ end_time: (await world.now()) + DAY });
  await pools.stake(user1, due, YES, 4_000_000n);
  await pools.stake(user2, due, NO, 6_000_000n);
  await world.skip(HOUR);

  await app.open('/admin?tab=pools', operator);
  await card(page, 'Pools to resolve').getByRole('link', { name: 'Is the tide in?' }).click();
  await pick(page, 'Yes');
  await button(page, 'Resolve pool').click();
  await app.confirm('share 0.097 BTC', 'final at once');
  await expect(button(page, 'Archive pool')).toBeDisabled();
  await app.switchTo(admin);
  await button(page, 'Archive pool').click();
  await app.confirm('Claims stay open');
  expect((await pools.get(due)).status).toBe('Closed');

  await page.getByRole('link', { name: 'Back to the queue' }).click();
  await page.getByRole('radio', { name: 'Settings' }).click();
  await page.getByLabel('Fee for new pools').fill('2,5');
  await button(page, 'Set fee').click();
  await app.confirm('2.5%');
  await page.getByLabel('New treasury').fill(user.address);
  await button(page, 'Change treasury').click();
  await app.confirm(user.address);
  await page.getByLabel('Token').selectOption('BTC');
  await button(page, 'Send to the treasury').click();
  await app.confirm('0.003 BTC');
  expect(await world.balance(token, user)).toBe(300_000n);
  expect((await world.read(markets.get_config())).fee_bps).toBe(250);
  await button(page, 'Pause markets').click();
  await app.confirm('Every way out stays open');

  await app.open(`/markets/${open}`, operator);
  await expect(button(page, 'Stake')).toHaveAccessibleDescription(/paused new stakes/);
  await page.getByRole('link', { name: 'Manage this pool' }).click();
  await button(page, 'Cancel pool').click();
  await app.confirm('whole stake back');
  expect((await pools.get(open)).status).toBe('Cancelled');
  await world.send(admin, markets.unpause({ admin: admin.address }));
  await pools.setFee(300);
});

// Not a money flow, but tagged as one so that the search is also tested without the indexer.
test(
  'pools are searched, filtered and sorted',
  { tag: '@money' },
  async ({ page, world, indexer }) => {
    const pools = poolsIn(world);
    const category = 'bakery';
    const now = await world.now();
    const end = (days: bigint) => ({ category, end_time: now + days * DAY });
    const cafe = await pools.create({ ...end(30n), description: 'Café opens?', tags: ['bread'] });
    const rye = await pools.create({ ...end(10n), description: 'Rye sells out?', tags: ['bread'] });
    await pools.cancel(await pools.create({ ...end(20n), description: 'Oven works?' }));
    await pools.stake(world.accounts.user1, cafe, YES, XLM);
    await pools.stake(world.accounts.user1, rye, YES, XLM / 2n);
    const titles = page.getByRole('article').getByRole('heading');

    await page.goto('/markets');
    await page.getByRole('radio', { name: category }).click();
    await expect(titles).toHaveText(['Oven works?', 'Rye sells out?', 'Café opens?']);
    await expect(page.getByText('cannot be shown')).toBeVisible({ visible: !indexer });
    await button(page, 'Filters').click();
    await page.getByLabel('Sort by').selectOption('Closing soon');
    await expect(titles).toHaveText(['Rye sells out?', 'Café opens?', 'Oven works?']);
    await page.getByLabel('Status').selectOption('Open');
    await page.getByLabel('Sort by').selectOption('Largest pot');
    await expect(titles).toHaveText(['Café opens?', 'Rye sells out?']);

    await page.getByRole('searchbox', { name: 'Tag' }).fill('#Bread');
    const date = new Date(Number(now + 10n * DAY) * 1000).toISOString().slice(0, 10);
    await page.getByLabel('Closes until').fill(date);
    await expect(page).toHaveURL(/tag=bread/);
    await page.reload();
    await expect(titles).toHaveText(['Rye sells out?']);

    await page.getByRole('searchbox', { name: 'Search pools' }).fill('CAFE');
    await expect(page.getByText('No pools here')).toBeVisible();
    await button(page, 'Filters (4)').click();
    await page.getByLabel('Closes until').clear();
    await expect(titles).toHaveText(['Café opens?']);
    await page.getByRole('article').getByRole('link', { name: 'No', exact: true }).click();
    await expect(page.getByRole('radio', { name: /^No/ })).toBeChecked();

    await test.step('whatever names a pool finds it', async () => {
      const link = page.url();
      await page.getByRole('link', { name: '#bread' }).click();
      const search = page.getByRole('searchbox', { name: 'Search pools' });
      await expect(search).toHaveValue('#bread');
      await expect(titles).toHaveText(['Rye sells out?', 'Café opens?']);
      for (const [words, first] of [
        [`pool ${rye}`, 'Rye sells out?'],
        [link, 'Café opens?'],
        [`#${rye}`, 'Rye sells out?'],
      ]) {
        await search.fill(words);
        await expect(titles, words).toHaveText([first]);
      }
      await search.fill('pool 99999');
      await expect(page.getByText('0 pools found')).toBeVisible();
    });

    await test.step('a typed address works, and a page past the end is the last', async () => {
      await page.goto('/markets?page=99&q=#bread');
      await expect(titles).toHaveText(['Rye sells out?', 'Café opens?']);
      await expect(page).toHaveURL('/markets?q=%23bread');
    });
  },
);
