// The moments that matter in a pool, on a phone.
import type { Locator } from '@playwright/test';
import { HOUR } from '#client/markets/limits.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../../contracts/tests/markets/pools.ts';
import { audit } from '../support/audit.ts';
import { PHONE } from '../support/browser.ts';
import { expect, test } from '../support/test.ts';
import { button, card } from './locators.ts';

const [NO, YES] = [0, 1];

test.use({ viewport: PHONE, hasTouch: true });

test('a shared link becomes a stake in four taps, and a fall in the payout is asked about', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const { user1, user2 } = world.accounts;
  const description = 'Will the harbour ferry run on time every day next week?';
  const id = await pools.create({ description, category: 'travel', tags: ['ferry'] });
  await pools.stake(user1, id, YES, 100n * XLM);
  const sign = app.dialog.getByRole('button', { name: 'Confirm and sign' });
  const done = app.dialog.getByRole('button', { name: 'Done' });
  const main = page.getByRole('main');

  /** Where the thumb lands, with no scrolling: what is off the screen or covered is missed. */
  async function tap(target: Locator): Promise<void> {
    await expect(target).toBeInViewport({ ratio: 1 });
    await expect(target).toBeEnabled();
    const { x, y, width, height } = await target.boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
  }

  await test.step('four taps', async () => {
    await app.open(`/markets/${id}`, user);
    await app.loaded();
    await expect(main, 'one stake is no chance').not.toContainText(/100%|chance/);
    await page.evaluate(() => addEventListener('touchend', () => performance.mark('tap'), true));
    await tap(page.getByRole('radio', { name: /^No/ }));
    await tap(button(page, '+10'));
    await tap(button(page, 'Stake'));
    await expect(app.dialog).toContainText(/Payout if right\s*106\.7 XLM/);
    await tap(sign);
    await expect(app.dialog).toContainText(
      /You staked 10 XLM on “No”.*Payout if right\s*106\.7 XLM/,
    );
    expect(
      await page.evaluate(() => [performance.getEntriesByName('tap').length, scrollY]),
    ).toEqual([4, 0]);
    expect((await pools.get(id)).stakes).toEqual([10n * XLM, 100n * XLM]);
    await done.click();
  });

  await test.step('someone stakes 2,000 during the review', async () => {
    await button(page, '+10').click();
    await button(page, 'Stake').click();
    await expect(app.dialog).toContainText(/Payout if right\s*58\.2 XLM/);
    await pools.stake(user2, id, NO, 2000n * XLM);
    await expect(app.dialog).toContainText('It was 58.2 XLM a moment ago.');
    await sign.click();
    await expect(app.dialog.getByRole('alert')).toContainText('fell from 58.2 XLM to 10.18 XLM');
    expect((await pools.get(id)).stakes[NO]).toBe(2010n * XLM);
    await app.dialog.getByRole('button', { name: 'Sign anyway' }).click();
    await expect(app.dialog).toContainText(/Confirmed.*Payout if right\s*10\.18/);
    await pools.stake(user1, id, YES, 1920n * XLM);
    await expect(app.dialog, 'the receipt follows too').toContainText(
      /Payout if right\s*19\.4 XLM/,
    );
  });
});

test('a ruling against you comes first, and a win says what was won @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const pools = poolsIn(world);
  const description = 'Who wins the regatta?';
  const outcomes = ['Red', 'Green', 'Blue', 'Gold', 'Grey'];
  const id = await pools.create({ description, outcomes, dispute_window: 2n * HOUR });
  await pools.stake(user, id, 0, 30n * XLM);
  await pools.stake(world.accounts.user2, id, 1, 50n * XLM);
  const main = page.getByRole('main');

  await test.step('a card and the page give the same odds, once', async () => {
    await app.open('/markets', user);
    const poolCard = page.getByRole('article').filter({ hasText: description });
    await expect(poolCard).toBeInViewport({ ratio: 1 });
    await expect(poolCard).toContainText(/Green.*62%Red.*38%Blue.*and 2 more outcomes/);
    await poolCard.getByRole('link').click();
    await expect(page.getByRole('radio', { name: /^Green 62%/ })).toBeVisible();
    await app.loaded();
    await expect(main).not.toContainText(/62\.5|37\.5|Volatility|Consensus/);
    await expect(button(page, 'Stake')).toBeInViewport({ ratio: 1 });
  });

  await test.step('the ruling', async () => {
    await world.skip(HOUR);
    await pools.resolve(id, 1);
    const ruling =
      /“Green” was proposed\. You lose 30 XLM unless you dispute in (2 hours|1 hour 5\d)/;
    await expect(main.getByRole('status').filter({ hasText: ruling })).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Dispute')).toBeInViewport({ ratio: 1 });
    await page.goto('/portfolio');
    const predictions = page.getByRole('region', { name: 'Predictions' });
    await expect(predictions.getByRole('status').first()).toContainText(ruling);
    await predictions.getByRole('link', { name: 'Review it' }).click();
    await button(page, 'Dispute').click();
    await app.confirm();
    await expect(main).not.toContainText('You lose');
  });

  await test.step('the win', async () => {
    await pools.decide(id, 0);
    await expect(card(page, 'Your position')).toContainText('Won 47.6 XLM');
    await page.reload();
    await expect(button(page, 'Claim winnings')).toBeInViewport({ ratio: 1 });
    await button(page, 'Claim winnings').click();
    await app.dialog.getByRole('button', { name: 'Confirm and sign' }).click();
    await expect(app.dialog).toContainText('You won 47.6 XLM');
    await expect(app.dialog).toContainText(`with your bond of 0.8 XLM back: ${description}`);
    await audit(page, 'the receipt of a win');
    await page.evaluate(() => {
      navigator.share = async (shared) => void performance.mark('shared', { detail: shared });
    });
    await app.dialog.getByRole('button', { name: 'Share' }).click();
    expect(
      await page.evaluate(() => performance.getEntriesByName('shared')[0].detail),
    ).toMatchObject({
      text: `I called it, and won 47.6 XLM. ${description}`,
      url: page.url(),
    });
  });
});
