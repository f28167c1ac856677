// Creator keys and tips, from a launch to the last withdrawal.
import type { Locator, Page } from '@playwright/test';
import { buy, newCreator, sell, XLM } from '../contracts/tests/keys/support.ts';
import { PHONE } from './support/browser.ts';
import { expect, test } from './support/test.ts';

const button = (page: Page, name: string) =>
  page.getByRole('main').getByRole('button', { name, exact: true });
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
/** The value beside a label, in a quote or a strip of figures. */
const figure = (page: Page, label: string) =>
  page
    .getByRole('main')
    .getByRole('term')
    .filter({ hasText: new RegExp(`^${label}$`) })
    .locator('+ dd');
const expectBlocked = (control: Locator, reason: string) =>
  expect(control).toHaveAccessibleDescription(reason);

test('a creator launches, is backed, writes a profile and withdraws @money', async ({
  page,
  app,
  world,
  user,
}) => {
  const rival = await newCreator(world);
  await app.open('/creators', user);
  await page.getByRole('link', { name: 'Launch your keys' }).click();

  await page.getByLabel('Handle').fill(rival.handle);
  await expectBlocked(button(page, 'Launch'), 'Choose another handle.');
  await page.getByLabel('Handle').fill('adm1n');
  await expect(page.getByText('This handle suggests that you run the site')).toBeVisible();
  await page.getByLabel('Handle').fill('@Night_Shift ');
  await expect(page.getByText('@night_shift is free.')).toBeVisible();
  await page.getByRole('radio', { name: 'Quadratic' }).check();
  const curve = page.getByRole('table', { name: 'Quadratic price curve' });
  await expect(curve.getByRole('row').last()).toHaveText('Keys out 50251 XLM');
  await page.getByLabel('Keys to buy').fill('3');
  await expect(figure(page, 'You pay')).toContainText('3.675 XLM');
  await button(page, 'Launch').click();
  await app.confirm('Launch @night_shift and buy 3 keys', '3.675 XLM');
  await expect(page).toHaveURL('/creators/night_shift');
  await expect(figure(page, 'Keys held')).toHaveText('3');

  await page.getByRole('link', { name: 'Earnings and profile' }).click();
  await buy(world, world.accounts.user2, user, 1);
  await expect(figure(page, 'Ready to withdraw')).toHaveText('0.216 XLM');
  await button(page, 'Withdraw earnings').click();
  await app.confirm(/Comes to your wallet\s*0.216 XLM/);
  await expectBlocked(button(page, 'Withdraw earnings'), 'There is nothing to withdraw.');
  await expect(figure(page, 'Earned in all')).toHaveText('0.216 XLM');

  const partner = await world.newAccount();
  await page.getByText('Pay earnings to another wallet').click();
  await page.getByLabel('New recipient').fill(partner.address);
  await button(page, 'Change recipient').click();
  await app.confirm(partner.address);
  await sell(world, world.accounts.user2, user, 1);
  await expect(figure(page, 'Ready to withdraw')).toHaveText('0.076 XLM');
  await button(page, 'Withdraw earnings').click();
  await app.confirm(`Paid to ${partner.address.slice(0, 4)}`);
  expect(await world.balance(world.tokens.XLM, partner)).toBe(10_000n * XLM + 760_000n);

  await page.getByLabel('Bio').fill('夜'.repeat(100));
  await expectBlocked(button(page, 'Save profile'), 'Check the bio.');
  await page.getByLabel('Bio').fill('<img src=x> مرحبا 🌙');
  await page.getByLabel('Link').fill('javascript:alert(1)');
  await button(page, 'Save profile').click();
  await app.confirm('Update the profile of @night_shift');
  await page.getByRole('link', { name: '@night_shift' }).click();
  await expect(page.getByText('<img src=x> مرحبا 🌙')).toBeVisible();
  await expect(page.getByText('javascript:alert(1)')).toBeVisible();
  await expect(page.getByRole('link', { name: 'javascript:' })).toHaveCount(0);

  await app.open('/creators/launch-keys', user);
  await expect(page.getByText('You have launched @night_shift')).toBeVisible();
  await app.open('/creators/night_shift/manage', partner);
  await expect(page.getByText('Only @night_shift can manage these keys')).toBeVisible();
});

test('a fan buys while the price moves, and sells @money', async ({ page, app, world, user }) => {
  const creator = await newCreator(world, 'Linear', 7);
  const keysHeld = () =>
    world.read(
      world.chain.keys.get_key_balance({ creator: creator.address, wallet: user.address }),
    );
  await app.open(`/creators/${creator.handle}`, user);
  const quantity = page.getByLabel('Keys to buy');

  await test.step('the quote needs no answer from the network', async () => {
    await expect(page.getByText('Balance 10,000 XLM')).toBeVisible();
    const release = Promise.withResolvers<void>();
    await page.route('/rpc', (route) => release.promise.then(() => route.fallback()));
    await quantity.fill('5');
    await expect(figure(page, 'Price of the keys')).toHaveText('9.5 XLM');
    await expect(figure(page, 'Creator’s fee')).toHaveText('0.38 XLM');
    await expect(figure(page, 'Protocol’s fee')).toHaveText('0.095 XLM');
    await expect(figure(page, 'You pay')).toContainText('9.975 XLM');
    await expect(figure(page, 'At most')).toHaveText('11.571 XLM');
    await expect(figure(page, 'Average, with fees')).toHaveText('1.995 XLM');
    await expect(figure(page, 'Price impact')).toHaveText('+29.41%');
    release.resolve();
  });

  await test.step('it follows another’s trade', async () => {
    await buy(world, creator, creator, 1);
    await expect(figure(page, 'You pay')).toContainText('10.5 XLM');
    await expect(quantity).toHaveValue('5');
  });

  await test.step('a move past the limit during the review is quoted again, at no cost', async () => {
    await button(page, 'Buy 5 keys').click();
    await expect(app.dialog).toContainText('At most 12.075 XLM');
    await expect(app.dialog).toContainText(creator.address);
    await expect(app.dialog).not.toContainText('Cost');
    await buy(world, creator, creator, 4);
    await expect(app.dialog).toContainText(/Cost now\s*12.6 XLM/);
    await app.dialog.getByRole('button', { name: 'Confirm and sign' }).click();
    await expect(app.dialog).toContainText('Cost rose from 10.5 XLM to 12.6 XLM');
    expect(await world.balance(world.tokens.XLM, user)).toBe(10_000n * XLM);
    await app.confirm(/Leaves your wallet\s*12.6 XLM/);
    await expect(figure(page, 'You paid')).toHaveText('12.6 XLM');
  });

  await test.step('one key bought first is within the default, and the rest comes back', async () => {
    await button(page, 'Buy 1 key').click();
    await expect(app.dialog).toContainText('At most 3.1752 XLM');
    await buy(world, creator, creator, 1);
    await app.confirm();
    await expect(figure(page, 'You paid')).toHaveText('15.54 XLM');
  });

  await test.step('“Max” is the most that the wallet can put up, and draws a warning', async () => {
    await page.getByText('Slippage limit: 11%').click();
    await page.getByRole('textbox', { name: 'Slippage limit' }).fill('20');
    await button(page, 'Max').click();
    await expect(button(page, 'Buy 370 keys')).toBeEnabled();
    await expect(page.getByText('This raises the price of a key by 1,276%')).toBeVisible();
    await quantity.fill('371');
    await expect(button(page, 'Buy 371 keys')).toHaveAccessibleDescription(
      /^This needs .* up front/,
    );
  });

  await test.step('what is typed outlives a change of tab', async () => {
    await openTab(page, 'Tip');
    await page.getByLabel('Amount').fill('2.5');
    await openTab(page, 'Buy');
    await expect(quantity).toHaveValue('371');
    await openTab(page, 'Tip');
    await expect(page.getByLabel('Amount')).toHaveValue('2.5');
  });

  await test.step('the portfolio says what the sale then pays', async () => {
    await page.getByRole('link', { name: 'Portfolio' }).click();
    const holding = page.getByRole('table', { name: 'Your keys' }).getByRole('row').last();
    await expect(holding.getByRole('cell')).toContainText([
      creator.handle,
      '6',
      '15.54 XLM',
      '14.535 XLM',
      '-1.005 XLM',
    ]);
    await holding.getByRole('link').click();
    await openTab(page, 'Sell');
    await page.getByLabel('Keys to sell').fill('7');
    await expectBlocked(button(page, 'Sell 7 keys'), 'You hold only 6 keys.');
    await button(page, 'Max').click();
    await button(page, 'Sell 6 keys').click();
    await app.confirm(/Comes to your wallet\s*14.535 XLM/);
    await expectBlocked(button(page, 'Sell 1 key'), 'You hold none of these keys.');
    expect(await keysHeld()).toBe(0);
    await expect(page.getByRole('table', { name: 'Trades' }).getByRole('row').nth(1)).toContainText(
      'Sold 6 keys',
    );
  });
});

test('tips in two tokens reach a creator who has no trustline yet @money', async ({
  page,
  app,
  world,
}) => {
  const creator = await newCreator(world);
  const fan = await world.newAccount({ USDC: 50_000_000n, BTC: 100_000n });
  await app.open(`/creators/${creator.handle}?action=tip`, fan);
  for (const { symbol, amount } of [
    { symbol: 'USDC', amount: '2.5' },
    { symbol: 'BTC', amount: '0.00000001' },
  ]) {
    await page.getByLabel('Token').selectOption({ label: symbol });
    await page.getByLabel('Amount').fill('6');
    await expect(page.getByText(/^You have only/)).toContainText(symbol);
    await page.getByLabel('Amount').fill(amount);
    await button(page, 'Send tip').click();
    await app.confirm(`Tip ${amount} ${symbol} to @${creator.handle}`);
  }
  await expect(figure(page, '1 tip')).toContainText(['2.5 USDC', '0.00000001 BTC']);

  await page.setViewportSize(PHONE);
  await app.open('/needs-you', creator);
  await page
    .getByRole('link', { name: /^Withdraw/ })
    .first()
    .click();
  await expect(button(page, 'Withdraw tips in BTC')).toBeInViewport();
  await button(page, 'Withdraw tips in BTC').click();
  await app.confirm('0.00000001 BTC');
  await button(page, 'Withdraw tips in USDC').click();
  await app.dialog.getByRole('button', { name: 'Add USDC trustline' }).click();
  await expect(app.dialog).toContainText('A trustline lets your account hold USDC');
  await app.dialog.getByRole('button', { name: 'Confirm and sign' }).click();
  await expect(app.dialog).toContainText(/Comes to your wallet\s*2.5 USDC/);
  await app.confirm();
  expect(await world.balance(world.tokens.BTC, creator)).toBe(1n);
  expect(await world.balance(world.tokens.USDC, creator)).toBe(25_000_000n);
});

test.describe('on a network of its own', () => {
  test.use({ freshStack: true });

  test('creators are paged, searched and sorted, with their history @long', async ({
    page,
    app,
    world,
  }) => {
    const cards = page.getByRole('article').getByRole('heading');
    await app.open('/creators');
    await expect(page.getByText('No creators yet')).toBeVisible();

    const oldest = await newCreator(world, 'Linear', 3);
    await buy(world, world.accounts.user1, oldest, 9);
    const profile = {
      creator: oldest.address,
      name: 'Tide Tables',
      bio: 'High water, daily',
      link: '',
    };
    await world.send(oldest, world.chain.keys.set_creator_profile(profile));
    for (let count = 0; count < 24; count++) await newCreator(world);
    await page.getByRole('button', { name: 'Next' }).click();
    await expect(cards).toHaveText([`@${oldest.handle}`]);

    await page.getByLabel('Sort by').selectOption('Highest price');
    await expect(page).toHaveURL('/creators?sort=price');
    await expect(cards).toHaveCount(24);
    await expect(cards.first()).toHaveText(`@${oldest.handle}`);
    await page.getByRole('searchbox').fill('100% nobody');
    await expect(page.getByText('No creator matches')).toBeVisible();
    await page.getByRole('searchbox').fill('tide');
    await expect(cards).toHaveText([`@${oldest.handle}`]);
    await expect(page.getByRole('article')).toContainText(/High water, daily.*\+69\.2%/);
    for (const text of [new URL(`/creators/${oldest.handle}`, page.url()).href, oldest.address]) {
      await page.goto(`/creators?search=${encodeURIComponent(text)}`);
      await expect(cards).toHaveText([`@${oldest.handle}`]);
    }

    await cards.click();
    const prices = page.getByRole('table', { name: 'Price history' }).getByRole('cell');
    await expect(prices).toContainText(['1.3 XLM', '2.2 XLM']);
    await openTab(page, 'Top holders');
    const holders = page.getByRole('table', { name: 'Top holders' }).getByRole('row');
    await expect(holders).toHaveText([/Holder/, /975%$/, /Creator325%$/]);

    await test.step('with the indexer down, a whole handle is still found', async () => {
      await page.route('/indexer/**', (route) => route.abort());
      await app.open(`/creators?search=@${oldest.handle.toUpperCase()}`);
      await expect(page.getByText('Full search results cannot be shown')).toBeVisible();
      await cards.click();
      await expect(page.getByRole('table', { name: 'Trades' })).toContainText('Bought 9 keys');
      await openTab(page, 'Top holders');
      await expect(page.getByText('Top holders cannot be shown')).toBeVisible();
    });

    await app.open('/creators/nobody_here');
    await expect(page.getByText('Nobody has launched @nobody_here')).toBeVisible();
  });

  test('the admin previews and sets terms, pays out and pauses @long', async ({
    page,
    app,
    world,
  }) => {
    const { admin, treasury } = world.accounts;
    const creator = await newCreator(world, 'Flat', 10);
    const preview = (label: string) => page.getByRole('row', { name: label }).getByRole('cell');
    await app.open('/admin?tab=keys', creator);
    const settings = [
      { label: 'First key’s price', typed: '2', name: 'price', says: 'price to 2 XLM' },
      { label: 'Slope', typed: '0,5', name: 'slope', says: 'slope to 0.5 XLM' },
      { label: 'Trade fee', typed: '10', name: 'fee', says: 'fee to 10%' },
      { label: 'Protocol’s share', typed: '50', name: 'share', says: 'protocol 50%' },
    ];
    await expectBlocked(button(page, 'Set price'), 'Only the admin can do this.');
    await app.switchTo(admin);
    for (const { label, typed } of settings)
      await page.getByRole('textbox', { name: label }).fill(typed);
    await expect(preview('100th key, linear')).toContainText(['10.9 XLM', '51.5 XLM']);
    await expect(preview('Protocol’s fee')).toContainText(['1 XLM', '5 XLM']);
    for (const { name, says } of settings) {
      await button(page, `Set ${name}`).click();
      await app.confirm(says);
    }
    await expect(preview('100th key, linear')).toContainText(['51.5 XLM', 'Same']);
    await expect(preview('Protocol’s fee')).toContainText(['5 XLM', 'Same']);

    const before = await world.balance(world.tokens.XLM, treasury);
    await button(page, 'Pay out').click();
    await app.confirm(`Paid to ${treasury.address.slice(0, 4)}`);
    expect(await world.balance(world.tokens.XLM, treasury)).toBe(before + XLM / 10n);
    for (const name of ['treasury', 'fee recipient']) {
      await page.getByLabel(`New ${name}`).fill(creator.address);
      await button(page, `Change ${name}`).click();
      await app.confirm(creator.address);
    }
    expect((await world.read(world.chain.keys.get_overview())).config).toMatchObject({
      treasury: creator.address,
      protocol_fee_recipient: creator.address,
    });
    await button(page, 'Pause keys').click();
    await app.confirm();

    await app.open(`/creators/${creator.handle}`, creator);
    await expect(button(page, 'Buy 1 key')).toHaveAccessibleDescription(/^Buying is paused/);
    await openTab(page, 'Sell');
    await button(page, 'Sell 1 key').click();
    await app.confirm(/Comes to your wallet\s*0.95 XLM/);
  });
});
