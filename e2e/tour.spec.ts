import { expect, test } from './support/test.ts';

test.use({ seed: true, keeper: true });

test('a visitor can do all that the tour asks', { tag: '@long' }, async ({ page, app }) => {
  const bar = page.getByRole('region', { name: 'Sandbox' });
  const tour = page.getByRole('region', { name: 'Tour' });
  const main = page.getByRole('main');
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

  await test.step('it can be dismissed, and goes on where it was left', async () => {
    await app.open('/');
    await bar.getByRole('button', { name: 'Tour' }).click();
    await next('Back a creator', 'user2');
    await expect(page).toHaveURL('/creators');
    await tour.getByRole('button', { name: 'Close the tour' }).click();
    await expect(tour).toBeHidden();
    await page.reload();
    await bar.getByRole('button', { name: 'Tour' }).click();
    await expect(tour).toContainText('1 of 6');
  });

  await test.step('a pool, from a stake to its winnings', async () => {
    await next('Stake on an outcome', 'user2');
    await main.getByRole('radio', { name: /^Yes/ }).check();
    await main.getByLabel('Amount').fill('20');
    await main.getByRole('button', { name: /^Stake/ }).click();
    await app.confirm();
    await next('Skip to the close', 'user2');
    await skip(/^To this pool’s close/);
    await next('Decide the pool', 'operator');
    await main.getByRole('radio', { name: /^Yes/ }).check();
    await main.getByRole('button', { name: /^(Resolve pool|Propose)/ }).click();
    await app.confirm();
    await next('Claim your winnings', 'user2');
    await skip(/^To the end of the time to dispute/);
    await main.getByRole('button', { name: /^Claim/ }).click();
    await app.confirm('Comes to your wallet');
  });

  await test.step('a commitment, to its unlock', async () => {
    await next('Keep a commitment', 'user3');
    const form = main.getByRole('form', { name: 'Make a commitment' });
    await form.getByLabel('Amount').fill('100');
    await form.getByRole('radio', { name: /^Cautious/ }).check();
    await form.getByRole('button', { name: /^Commit/ }).click();
    await app.confirm();
    await expect(page).toHaveURL(/\/commitments\/\w+/);
    await skip(/^To this commitment’s unlock/);
    await expect(main.getByRole('button', { name: /^Settle/ })).toBeVisible();
    await tour.getByRole('button', { name: 'Finish' }).click();
    await expect(tour).toBeHidden();
  });
});
