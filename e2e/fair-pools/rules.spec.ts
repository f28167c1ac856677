// What decides a pool, who is told so, and who can stop a wrong outcome.
import { DAY, HOUR } from '#client/markets/limits.ts';
import { createPricePool, deployFeed } from '#testing/feeds.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../../contracts/tests/markets/pools.ts';
import { audit } from '../support/audit.ts';
import { loadWholePage } from '../support/browser.ts';
import { expect, test } from '../support/test.ts';
import { button, card, pick, typedTime } from './locators.ts';

const [NO, YES] = [0, 1];

test('a pool has rules and a time for its answer, and each side of a dispute gives a reason', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const { admin, operator, user2 } = world.accounts;
  const question = 'Will it snow on 1 June?';
  const rules = 'The harbour station’s log counts.\nSleet is <b>not</b> snow.';
  const closes = ((await world.now()) / HOUR + 2n) * HOUR;
  const due = closes + 95n * DAY;

  await app.open('/markets/new', user);
  const create = button(page, 'Create pool');
  await page.getByLabel('Question', { exact: true }).fill(question);
  await page.getByLabel('Staking closes').fill(typedTime(closes));
  for (const [field, bad, reason, good] of [
    ['What decides it', 'é'.repeat(501), /1002 bytes, and the limit is 1000/, rules],
    ['Answer due by', typedTime(closes - 60n), /before staking closes/, typedTime(due)],
    ['Answer due by', typedTime(closes + 366n * DAY), /within a year/, typedTime(due)],
  ]) {
    await page.getByLabel(field).fill(bad);
    await expect(create).toHaveAccessibleDescription(reason);
    await page.getByLabel(field).fill(good);
  }
  await create.click();
  await app.confirm(rules, 'The answer is due by', 'disputed for 1 day');
  await expect(page.getByRole('main')).toContainText(`${question}What decides it: ${rules}`);
  const pool_id = BigInt(page.url().split('/').at(-1));
  expect(await world.read(world.chain.markets.get_pool_rules({ pool_id }))).toEqual({
    text: rules,
    answer_by: due,
  });
  await pick(page, 'Yes');
  await page.getByLabel('Amount').fill('40');
  await button(page, 'Stake').click();
  await app.confirm(`What decides it: ${rules}`);
  await pools.stake(user2, pool_id, NO, 60n * XLM);

  await world.skipTo(closes + 8n * DAY);
  await expect(card(page, 'Staking has closed')).toContainText('That is due by');
  await expect(button(page, 'Cancel pool')).toBeHidden();
  await app.open('/admin?tab=pools', operator);
  const row = card(page, 'Pools to resolve').getByRole('row', { name: question });
  await expect(row).toContainText(/Due in 8[67] days/);
  await row.getByRole('link', { name: 'Resolve' }).click();
  await expect(page.getByRole('main')).toContainText(rules);
  await expect(page.getByText('The answer is not due until')).toBeVisible();
  await pick(page, 'No');
  await page.getByLabel('Note').fill('The log shows rain.');
  await button(page, 'Propose outcome').click();
  await app.confirm(rules, 'The log shows rain.');

  await app.open(`/markets/${pool_id}`, user);
  await expect(card(page, 'Proposed outcome')).toContainText('The log shows rain.');
  await page.getByLabel('Note').fill('x'.repeat(281));
  await expect(button(page, 'Dispute')).toHaveAccessibleDescription(/the limit is 280/);
  await page.getByLabel('Note').fill('It is not June yet.');
  await audit(page, 'a proposal with a note');
  await button(page, 'Dispute').click();
  await app.confirm('It is not June yet.');
  const bothNotes = /The log shows rain\..*It is not June yet\./;
  await expect(card(page, 'In dispute')).toContainText(bothNotes);
  await world.skip(8n * DAY);
  await app.open(`/admin?tab=pools&pool=${pool_id}`, admin);
  await expect(page.getByRole('main')).toContainText(bothNotes);

  // The admin may wait for the event: nobody else can cancel until a week after the answer is due.
  await app.open(`/markets/${pool_id}`, user);
  await expect(card(page, 'In dispute')).toContainText('If it is still undecided on');
  await world.skipTo(due + 7n * DAY);
  await button(page, 'Cancel pool').click();
  await app.confirm('whole stake back');
});

test('the admin stops a rogue operator’s proposal during a pause, with no stake', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const { admin, operator } = world.accounts;
  const id = await pools.create({ description: 'Is the key stolen?', dispute_window: DAY });
  await pools.stake(user, id, NO, 1000n * XLM);
  await pools.stake(operator, id, YES, 1n);
  await world.skip(HOUR);
  await pools.resolve(id, YES);
  await world.send(admin, world.chain.markets.pause({ admin: admin.address }));

  await app.open('/admin?tab=pools', operator);
  await card(page, 'Proposed outcomes').getByRole('link', { name: 'Is the key stolen?' }).click();
  const challenge = button(page, 'Challenge the outcome');
  await expect(challenge).toHaveAccessibleDescription('Only the admin can do this.');
  await app.switchTo(admin);
  await challenge.click();
  await app.confirm('Only the network fee');
  await page.getByRole('link', { name: 'Is the key stolen?' }).click();
  await expect(card(page, 'In dispute')).toContainText('The admin has challenged');
  await expect(page.getByRole('main')).not.toContainText(/Bond|Dispute bond/);
  await page.getByRole('link', { name: 'Manage this pool' }).click();
  await pick(page, 'No');
  await button(page, 'Decide the dispute').click();
  await app.confirm('This overturns the proposal for good.');
  expect(await pools.claim(user, id)).toBe(1000n * XLM);
  await world.send(admin, world.chain.markets.unpause({ admin: admin.address }));
});

test(
  'a price pool is named by its rule everywhere, and says what can go wrong with it @long',
  { tag: '@money' },
  async ({ page, app, world, user }) => {
    const feed = await deployFeed(world, { decimals: 2, epoch_interval: 300 });
    const { pool_id } = await createPricePool(world, {
      feed,
      threshold: 9_876_500n,
      description: 'Will BTC crash?',
      outcomes: ['Yes', 'No'],
    });
    const question = /Will BTC be at or above \$98,765 on/;
    const main = page.getByRole('main');
    const shortGap = 'The price is read only 1 second after staking closes.';
    const shortMemory = 'keeps 255 periods, which here is 21 hours 15 minutes';

    await app.open(`/markets/${pool_id}`, user);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(question);
    await expect(card(page, 'Price rule')).toContainText(shortMemory);
    await expect(page.getByText('Will BTC crash?')).toBeHidden();
    await page.getByText('What its maker wrote').click();
    await expect(page.getByText('“No” for Yes, and “Yes” for No')).toBeVisible();
    await expect(page.getByRole('form', { name: 'Stake' })).toContainText(shortGap);
    await pick(page, 'Yes');
    await page.getByLabel('Amount').fill('100');
    await button(page, 'Stake').click();
    await app.confirm('on “Yes”', question, shortGap);
    expect((await poolsIn(world).get(pool_id)).stakes).toEqual([0n, 100n * XLM]);

    for (const path of [
      '/',
      '/markets',
      '/markets?q=98,765',
      '/portfolio',
      '/activity',
      '/admin?tab=pools&view=all',
    ]) {
      await page.goto(path);
      await loadWholePage(page);
      await expect(main, path).toContainText(path === '/activity' ? 'on “Yes”' : question);
      await expect(main, path).not.toContainText('crash');
    }

    await page.goto('/markets/new');
    await pick(page, 'Price');
    await page.getByLabel('Price feed', { exact: true }).selectOption(feed);
    await expect(main).toContainText(shortMemory);
    const timeIn = async (label) =>
      Date.parse(`${await page.getByLabel(label).inputValue()}Z`) / 1000;
    const closes = BigInt(await timeIn('Staking closes'));
    expect(BigInt(await timeIn('Price is read at')) - closes).toBeGreaterThan(6n * DAY);
    await expect(main).not.toContainText('read only');
    await page.getByLabel('Price is read at').fill(typedTime(closes + HOUR));
    await expect(main).toContainText('read only 1 hour after');
  },
);
