// Profiles, and an account's history on a device that signed none of it.
import { HOUR } from '#client/markets/limits.ts';
import { buy, newCreator, XLM } from '../contracts/tests/keys/support.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { PHONE } from './support/browser.ts';
import { INDEXER, rowsOf } from './support/history.ts';
import { expect, test } from './support/test.ts';

test('a profile gives the record by profit, however its owner is named', async ({
  page,
  app,
  world,
}) => {
  const pools = poolsIn(world);
  const person = await newCreator(world);
  await buy(world, person, person, 2);
  const [hedged, open] = [await pools.create(), await pools.create()];
  // Paid 97 for being right, of the 100 that was staked.
  await pools.stake(person, hedged, 1, 20n * XLM);
  await pools.stake(person, hedged, 0, 80n * XLM);
  await pools.stake(person, open, 1, 5n * XLM);
  await world.skip(HOUR);
  await pools.resolve(hedged, 1);

  const main = page.getByRole('main');
  await page.setViewportSize(PHONE);
  await app.open(`/creators/${person.handle}`);
  await expect(main.getByRole('button', { name: 'Buy 1 key' })).toBeInViewport({ ratio: 1 });
  await main.getByRole('link', { name: 'Profile', exact: true }).click();
  await expect(main).toContainText(/Profit-3 XLM.*Pools in profit0 of 1.*1 to be decided/);
  await expect(rowsOf(page, 'Predictions')).toHaveText([/5 XLM/, /Lost 3 XLM/]);
  await expect(rowsOf(page, 'Keys held')).toHaveText([new RegExp(`@${person.handle}2`)]);

  await page.route(INDEXER, (route) => route.abort());
  for (const who of [`@${person.handle.toUpperCase()}`, person.address.toLowerCase()]) {
    await page.goto(`/u/${who}`);
    await expect(page).toHaveTitle(`@${person.handle} · Conviction`);
  }
  await expect(main).toContainText('Profit-3 XLM');
  await page.getByRole('heading', { name: 'Profit and loss' }).scrollIntoViewIfNeeded();
  await expect(main).toContainText('Profit and loss cannot be shown.');

  await page.goto('/u/nobody_at_all');
  await expect(main).toContainText('Nobody has the handle @nobody_at_all');
});

test('a second device lists a long history, with questions, to its last page @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const pool = await pools.create({ description: 'Will the ferry run?' });
  for (let count = 1n; count <= 105n; count++) await pools.stake(user, pool, 1, count * XLM);
  const rows = rowsOf(page, 'Transactions');

  await app.open('/activity', user);
  await expect(rows).toHaveCount(25);
  await expect(rows.first()).toContainText(/Stake 105 XLM.*“Yes”Will the ferry run\?.*-105 XLM/);
  await pools.stake(user, pool, 0, XLM);
  await expect(rows.first()).toContainText(/Stake 1 XLM.*“No”/);

  await page.goto('/activity?page=99');
  await expect(page.getByText('Page 5 of 5')).toBeVisible();
  await expect(rows).toHaveText([6, 5, 4, 3, 2, 1].map((sum) => new RegExp(`^Stake ${sum} XLM`)));

  await page.route(INDEXER, (route) => route.abort());
  await page.reload();
  await expect(page.getByText('This covers only about the last 12 hours.')).toBeVisible();
  await page.getByRole('button', { name: 'Export CSV' }).click();
  await expect(page.getByText('It may lack what was signed elsewhere.')).toBeVisible();
});
