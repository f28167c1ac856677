// Accounts as people have them: nearly empty, changed in another app, and frozen by an issuer.
import { Keypair } from '@stellar/stellar-sdk/base';
import { tokenAt } from '#client/tokens/tokens.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { freezeUsdc } from '#testing/freeze.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { expect, test } from './support/test.ts';

const UNIT = 10_000_000n;

test('a trustline that the account cannot afford is not signed; one added elsewhere shows on return', async ({
  page,
  app,
  wallet,
  world,
  user: friend,
}) => {
  const { XLM, USDC } = world.tokens;
  const secret = Keypair.random().secret();
  const user = { ...keypairSigner(secret), secret };
  const give = (amount: bigint) =>
    world.send(friend, tokenAt(XLM).transfer({ from: friend.address, to: user.address, amount }));
  await give(15_000_000n);
  await app.open('/portfolio', user);
  await page.getByRole('button', { name: /^Wallet:/ }).click();
  await app.dialog.getByRole('button', { name: /trustline/ }).click();
  await expect(page.getByRole('alert')).toContainText('A trustline for USDC needs 0.5 XLM');
  expect(wallet.signRequests).toEqual([]);

  await give(UNIT);
  await page.goto(`/markets/${await poolsIn(world).create({ token: USDC })}`);
  const missing = page.getByText('No USDC trustline yet');
  await expect(missing).toBeVisible();
  await world.send(user, tokenAt(USDC).trust({ addr: user.address }));
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(missing).toBeHidden();
});

test('Claim all pays what it can, and names the pool whose token is frozen', async ({
  page,
  app,
  world,
}) => {
  const pools = poolsIn(world);
  const user = await world.newAccount({ USDC: UNIT });
  const frozen = await pools.create({ token: world.tokens.USDC });
  for (const id of [frozen, await pools.create()]) {
    await pools.stake(user, id, 0, UNIT);
    await pools.cancel(id);
  }
  await freezeUsdc(world, user.address);

  await app.open('/portfolio', user);
  await page.getByRole('button', { name: 'Claim all' }).click();
  await app.confirm(
    /Comes to your wallet\s*1 XLM/,
    `Not included: pool ${frozen}. The issuer of USDC has frozen your balance`,
  );
  await expect(page.getByRole('main')).toContainText('1 USDC to claim');
});

test('fees cannot be sent to a token, and an account that does not exist draws a warning', async ({
  page,
  app,
  world,
}) => {
  await app.open('/admin?tab=pools&view=settings', world.accounts.admin);
  const change = async (treasury: string) => {
    await page.getByLabel('New treasury').fill(treasury);
    await page.getByRole('button', { name: 'Change treasury' }).click();
  };
  await change(world.tokens.USDC);
  await expect(app.dialog.getByRole('alert')).toContainText('the contract of the token USDC');
  await page.keyboard.press('Escape');
  await change(Keypair.random().publicKey());
  await app.confirm('That account does not exist on this network');
});
