// Every way that money moves, with no pointer. Each step checks that focus can be seen.
import { DAY, HOUR } from '#client/markets/limits.ts';
import { CommitmentsRig } from '#testing/commitments.ts';
import { buy, newCreator, XLM } from '../contracts/tests/keys/support.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { PHONE } from './support/browser.ts';
import { KeyboardUser } from './support/keyboard.ts';
import { test as base, expect } from './support/test.ts';

const test = base.extend<{ keyboard: KeyboardUser }>({
  keyboard: ({ page }, use) => use(new KeyboardUser(page)),
});

test('connect, buy, sell and tip; launch and withdraw @long', async ({
  page,
  app,
  wallet,
  world,
  user,
  keyboard,
}) => {
  const { keys, donations } = world.chain;
  const creator = await newCreator(world);
  const button = (name: string | RegExp) => page.getByRole('button', { name });
  wallet.switchAccount(user.secret);
  await app.open('/creators');
  await keyboard.press(button('Connect wallet'));
  await keyboard.press(button('Connect Freighter'));
  await expect(app.dialog).toBeHidden();

  await keyboard.press(page.getByRole('link', { name: creator.handle }));
  await keyboard.type(page.getByLabel('Keys to buy'), '3');
  await keyboard.press(button('Buy 3 keys'));
  await keyboard.sign(/^Buy 3 keys/);
  await keyboard.tabTo(page.getByRole('tab', { name: 'Buy' }));
  await page.keyboard.press('ArrowRight');
  await keyboard.press(button('Sell 1 key'));
  await keyboard.sign(/^Sell 1 key/);
  const holding = { creator: creator.address, wallet: user.address };
  expect(await world.read(keys.get_key_balance(holding))).toBe(2);

  await keyboard.tabTo(page.getByRole('tab', { name: 'Sell' }));
  await page.keyboard.press('End');
  await keyboard.type(page.getByLabel('Amount'), '4');
  await page.keyboard.press('Enter');
  await expect(button('Confirm and sign')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Amount')).toBeFocused();
  await page.keyboard.press('Enter');
  await keyboard.sign(/^Tip 4 XLM/);
  expect(await world.balance(world.tokens.XLM, donations.address)).toBe(4n * XLM);

  await app.open('/creators/launch-keys', user);
  await keyboard.type(page.getByLabel('Handle'), 'by_keyboard');
  await keyboard.choose(page.getByRole('radio', { name: /^Flat/ }));
  await keyboard.press(button(/^Launch/));
  await keyboard.sign(/^Launch @by_keyboard/);

  await app.open('/portfolio', creator);
  await keyboard.press(button('Withdraw earnings'));
  await keyboard.sign(/^Withdraw the earnings/);
  await keyboard.press(button('Withdraw tips in XLM'));
  await keyboard.sign(/^Withdraw/);
  expect(await world.balance(world.tokens.XLM, donations.address)).toBe(0n);
});

test('create a pool, stake, dispute and claim, on a phone’s screen @long', async ({
  page,
  app,
  world,
  user,
  keyboard,
}) => {
  const pools = poolsIn(world);
  const button = (name: string | RegExp) => page.getByRole('main').getByRole('button', { name });
  await page.setViewportSize(PHONE);
  await app.open('/markets/new', user);
  await keyboard.type(page.getByLabel('Question', { exact: true }), 'Is a mouse needed?');
  await keyboard.press(button('Create pool'));
  await keyboard.sign('Create a pool');
  await expect(page).toHaveURL(/\/markets\/\d+$/);
  const id = BigInt(page.url().split('/').at(-1)!);

  await keyboard.choose(page.getByRole('radio', { name: /^No/ }));
  await keyboard.type(page.getByLabel('Amount'), '100');
  await keyboard.press(button(/^Stake/));
  await keyboard.sign(/^Stake 100 XLM/);
  const cancelled = await pools.create();
  await pools.stake(user, cancelled, 0, XLM);
  await pools.cancel(cancelled);

  await world.skipTo((await pools.get(id)).end_time);
  await pools.resolve(id, 1);
  await keyboard.press(button(/^Dispute/));
  await keyboard.sign(/^Dispute/);
  await pools.decide(id, 0);
  await keyboard.press(button(/^Claim/));
  await keyboard.sign(/^Claim/);

  await keyboard.press(page.getByRole('navigation').getByRole('link', { name: 'Portfolio' }));
  await keyboard.press(button('Claim all'));
  await keyboard.sign(/^Claim/);
  expect(await world.balance(world.tokens.XLM, world.chain.markets.address)).toBe(0n);
});

test('commit, exit early and settle @long', async ({ page, app, world, user, keyboard }) => {
  const button = (name: string | RegExp) => page.getByRole('main').getByRole('button', { name });
  async function commit(): Promise<void> {
    await keyboard.press(page.getByRole('banner').getByRole('link', { name: 'Commitments' }));
    await keyboard.type(page.getByLabel('Amount'), '100');
    await keyboard.choose(page.getByRole('radio', { name: /^Balanced/ }));
    await keyboard.press(button(/^Commit/));
    await keyboard.sign('Commit 100 XLM for 90 days');
  }
  await app.open('/prices', user);
  await commit();
  await keyboard.press(button('Exit early'));
  await keyboard.sign(/^Exit/);
  await commit();
  await world.skip(90n * DAY + HOUR);
  await keyboard.press(button(/^Settle/));
  await keyboard.sign(/^Settle/);
  // Only the 3% penalty of the first is left.
  expect(await world.balance(world.tokens.XLM, world.chain.commitments.address)).toBe(3n * XLM);
});

test('resolve, allocate and deallocate, and send the fees of all three products to the treasury @long', async ({
  page,
  app,
  world,
  user,
  keyboard,
}) => {
  const { admin, allocator, operator, treasury, user1 } = world.accounts;
  const button = (name: string | RegExp) => page.getByRole('main').getByRole('button', { name });
  const [pools, rig] = [poolsIn(world), new CommitmentsRig(world)];
  const pool = await pools.create({ description: 'Is the tide in?' });
  await pools.stake(user, pool, 1, 40n * XLM);
  await pools.stake(user1, pool, 0, 60n * XLM);
  await buy(world, user, await newCreator(world), 1);
  const id = await rig.commit(user, { amount: 100n * XLM });
  await world.skip(HOUR);

  await app.open('/admin?tab=pools', operator);
  await keyboard.press(page.getByRole('link', { name: 'Is the tide in?' }).first());
  await keyboard.choose(page.getByRole('radio', { name: /^Yes/ }));
  await keyboard.press(button('Resolve pool'));
  await keyboard.sign(/^Resolve/);

  await app.open('/admin?tab=commitments', allocator);
  await keyboard.press(button(`Manage ${id.slice(0, 8)}`));
  await keyboard.type(page.getByLabel('Amount to allocate'), '10');
  await page.keyboard.press('Enter');
  await keyboard.sign('Allocate 10 XLM');
  await keyboard.press(button(/^Deallocate from/));
  await keyboard.sign(/./);
  await rig.exit(id, user);

  for (const [view, label] of [
    ['keys', 'Pay out'],
    ['pools&view=settings', 'Send to the treasury'],
    ['commitments&view=settings', 'Withdraw XLM fees'],
  ]) {
    const before = await world.balance(world.tokens.XLM, treasury);
    await app.open(`/admin?tab=${view}`, admin);
    await keyboard.press(button(label!));
    await keyboard.sign(/./);
    expect(await world.balance(world.tokens.XLM, treasury), label).toBeGreaterThan(before);
  }
});
