// The main job as a visitor does it with the demo accounts, led by the tour.
import { expect, type Page, test } from '@playwright/test';
import type { World } from '#testing/world.ts';
import type { AppDriver } from './app-driver.ts';

const XLM = 10_000_000n;
/** Far more than the network fees of any step. */
const FEES = XLM / 2n;

/** From an open page, with the tour at its start. */
export async function followTour(page: Page, app: AppDriver, world: World): Promise<void> {
  const bar = page.getByRole('region', { name: 'Sandbox' });
  const tour = page.getByRole('region', { name: 'Tour' });
  const main = page.getByRole('main');
  const press = (name: RegExp) => main.getByRole('button', { name }).click();
  async function next(title: string, account: string): Promise<void> {
    await tour.getByRole('button', { name: /^(Start the tour|Next step)$/ }).click();
    await expect(tour).toContainText(title);
    await expect(bar.getByLabel('Demo account')).toHaveValue(account);
  }
  async function skip(name: RegExp): Promise<void> {
    await bar.getByRole('button', { name: 'Skip time' }).click();
    await app.dialog.getByRole('button', { name }).click();
    await expect(app.dialog).toBeHidden({ timeout: 60_000 });
  }
  /** Signs the open review, and holds the ledger to the sum that it shows. */
  async function confirm(way: 'Leaves' | 'Comes to', name: 'user2' | 'user3'): Promise<void> {
    const held = () => world.balance(world.tokens.XLM, world.accounts[name]);
    const line = new RegExp(`${way} your wallet\\s*([\\d,.]+)\\sXLM`);
    await expect(app.dialog).toContainText(line);
    const shown = line.exec(await app.dialog.innerText())![1]!.replaceAll(',', '');
    const sum = BigInt(Math.round(Number(shown) * Number(XLM)));
    const expected = (await held()) + (way === 'Leaves' ? -sum : sum);
    await app.confirm();
    const fees = expected - (await held());
    expect(fees).toBeGreaterThan(0n);
    expect(fees).toBeLessThan(FEES);
  }

  await test.step('keys, bought and sold, with the tour put away meanwhile', async () => {
    await bar.getByRole('button', { name: 'Tour' }).click();
    await next('Back a creator', 'user2');
    await tour.getByRole('button', { name: 'Close the tour' }).click();
    await expect(tour).toBeHidden();
    await main
      .getByRole('link', { name: /@night_shift/ })
      .first()
      .click();
    await main.getByLabel('Keys to buy').fill('3');
    await press(/^Buy 3 keys/);
    await confirm('Leaves', 'user2');
    await main.getByRole('tab', { name: 'Sell' }).click();
    await press(/^Sell 1 key/);
    await confirm('Comes to', 'user2');
    await page.reload();
    await bar.getByRole('button', { name: 'Tour' }).click();
    await expect(tour).toContainText('1 of 6');
  });

  await test.step('a pool, from a stake to its winnings', async () => {
    const outcome = main.getByRole('radio', { name: /^Rye/ });
    await next('Stake on an outcome', 'user2');
    await outcome.check();
    await main.getByLabel('Amount').fill('20');
    await press(/^Stake/);
    await confirm('Leaves', 'user2');
    await next('Skip to the close', 'user2');
    await skip(/^To this pool’s close/);
    await next('Decide the pool', 'operator');
    await outcome.check();
    await press(/^(Resolve pool|Propose)/);
    await app.confirm();
    await next('Claim your winnings', 'user2');
    await press(/^Claim/);
    await confirm('Comes to', 'user2');
  });

  await test.step('a commitment, to its settlement', async () => {
    await next('Keep a commitment', 'user3');
    const form = main.getByRole('form', { name: 'Make a commitment' });
    await form.getByLabel('Amount').fill('100');
    await form.getByRole('radio', { name: /^Cautious/ }).check();
    await form.getByRole('button', { name: /^Commit/ }).click();
    await confirm('Leaves', 'user3');
    await expect(page).toHaveURL(/\/commitments\/\w+/);
    await skip(/^To this commitment’s unlock/);
    await press(/^Settle/);
    await confirm('Comes to', 'user3');
    await tour.getByRole('button', { name: 'Finish' }).click();
    await expect(tour).toBeHidden();
  });
}
