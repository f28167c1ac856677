// The main job from end to end, with every stroop accounted for on the ledger.
import type { Page } from '@playwright/test';
import { formatAmount } from '#client/tokens/amounts.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import { readResultCode } from '#client/transactions/result-codes.ts';
import type { TestAccount, World } from '#testing/world.ts';
import type { AppDriver } from './app-driver.ts';
import type { TestWallet } from './test-wallet.ts';
import { expect, test } from './test.ts';

const XLM = 10_000_000n;

interface Traveller {
  page: Page;
  app: AppDriver;
  wallet: TestWallet;
  world: World;
  user: TestAccount;
}

export async function moneyJourney({ page, app, wallet, world, user }: Traveller): Promise<void> {
  const { keys, markets, commitments, rpc } = world.chain;
  const { admin, operator, user1: creator, user2: rival } = world.accounts;
  const main = page.getByRole('main');
  const press = (name: string | RegExp) => main.getByRole('button', { name, exact: true }).click();
  const visit = (name: string) =>
    page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();
  const held = ({ address }: { address: string }) => world.balance(world.tokens.XLM, address);
  async function skip(time: string): Promise<void> {
    await page
      .getByRole('region', { name: 'Sandbox' })
      .getByRole('button', { name: 'Skip time' })
      .click();
    await app.dialog.getByRole('button', { name: time, exact: true }).click();
    await expect(app.dialog).toBeHidden();
  }
  let fees = 0n;
  /** Signs the open review, and notes what the ledger charged the user for it. */
  async function confirm(text: RegExp): Promise<void> {
    await app.confirm(text);
    const hash = Buffer.from(wallet.signRequests.at(-1)!.hash()).toString('hex');
    fees += readResultCode((await rpc.getTransaction(hash)).resultXdr).feeCharged!;
  }
  const gained = async () => (await held(user)) + fees - 10_000n * XLM;

  await test.step('the admin sets the fees', async () => {
    await app.open('/admin?tab=keys');
    await app.connect(admin);
    await main.getByRole('textbox', { name: 'Trade fee' }).fill('10');
    await press('Set fee');
    await app.confirm('10%');
    await app.open('/admin?tab=pools&view=settings', admin);
    await main.getByLabel('Fee for new pools').fill('5');
    await press('Set fee');
    await app.confirm('5%');
    await page.getByRole('button', { name: /^Wallet:/ }).click();
    await app.dialog.getByRole('button', { name: 'Disconnect' }).click();
  });

  await test.step('a user connects, buys three keys and sells one', async () => {
    await world.send(creator, keys.register_creator({ creator: creator.address, handle: 'tides' }));
    await app.connect(user);
    await visit('Creators');
    await main.getByRole('link', { name: '@tides' }).click();
    await main.getByLabel('Keys to buy').fill('3');
    await press('Buy 3 keys');
    await confirm(/Leaves your wallet\s*3.63 XLM/);
    await main.getByRole('tab', { name: 'Sell' }).click();
    await press('Sell 1 key');
    await confirm(/Comes to your wallet\s*1.08 XLM/);
    expect(await gained()).toBe(-25_500_000n);
    expect(await held(keys)).toBe(25_500_000n);
    await expect(main).toContainText(/Next key\s*1.2 XLM.*Keys out\s*2/s);
    await expect(main).toContainText(/Keys held\s*2/);
  });

  await test.step('stakes, and claims once an operator has resolved the pool', async () => {
    const description = 'Will the tide turn?';
    const end_time = (await world.now()) + 1800n;
    const terms = { end_time, token: world.tokens.XLM, description, metadata_url: '' };
    const { result: pool_id } = await world.send(rival, markets.create_pool(terms));
    const against = { user: rival.address, pool_id, amount: 50n * XLM, outcome: 0 };
    await world.send(rival, markets.place_prediction(against));
    await visit('Pools');
    await main.getByRole('link', { name: description }).click();
    await main.getByRole('radio', { name: /^Yes/ }).check();
    await main.getByLabel('Amount').fill('100');
    await press(/^Stake/);
    await confirm(/Leaves your wallet\s*100 XLM/);

    await skip('1 hour');
    await app.open(`/admin?tab=pools&pool=${pool_id}`, operator);
    await main.getByRole('radio', { name: /^Yes/ }).check();
    await press('Resolve pool');
    await app.confirm();
    await app.open(`/markets/${pool_id}`, user);
    await press(/^Claim/);
    await confirm(/Comes to your wallet\s*142.5 XLM/);
    expect(await gained()).toBe(-25_500_000n + 425_000_000n);
    expect(await held(markets)).toBe(75_000_000n);
    await expect(main.getByRole('button', { name: /^Claim/ })).toBeHidden();
  });

  await test.step('commits, and settles when the time is up', async () => {
    const before = await gained();
    await visit('Commitments');
    const form = main.getByRole('form', { name: 'Make a commitment' });
    await form.getByLabel('Amount').fill('200');
    await form.getByRole('radio', { name: /^Cautious/ }).check();
    await form.getByRole('button', { name: /^Commit/ }).click();
    await confirm(/Leaves your wallet\s*200 XLM/);
    await expect(page).toHaveURL(/\/commitments\/\w+/);
    expect(await gained()).toBe(before - 200n * XLM);
    expect(await held(commitments)).toBe(200n * XLM);

    await skip('30 days');
    await press(/^Settle/);
    await confirm(/Comes to your wallet\s*200 XLM/);
    expect(await gained()).toBe(before);
    expect(await held(commitments)).toBe(0n);
  });

  await test.step('the page agrees with the ledger, with no reload', async () => {
    await expect(main.getByRole('button', { name: /^Settle/ })).toBeHidden();
    await visit('Portfolio');
    await expect(main).toContainText('@tides');
    // Someone else's payment, which the page can learn of only from an event.
    const gift = { from: rival.address, to: user.address, amount: 7n * XLM };
    await world.send(rival, tokenAt(world.tokens.XLM).transfer(gift));
    const balance = formatAmount(await held(user), 7);
    await expect(main).toContainText(new RegExp(`In your wallet\\s*${balance} XLM`));
  });
}
