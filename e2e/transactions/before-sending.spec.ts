// What can stop a payment before it is sent: the wallet, the account's funds and the contract.
import { Keypair } from '@stellar/stellar-sdk/base';
import { simulate } from '#client/calls/read.ts';
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import { tipIntent } from '#client/donations/intents.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { xlm } from '#client/tokens/tokens.ts';
import { audit } from '../support/audit.ts';
import { activityRows, button, envelopesSent, expect, test, XLM } from './tipping.ts';

test.use({ indexer: false });

test('no Freighter, a refusal or a lock each say what to do, and the form keeps its value', async ({
  page,
  app,
  wallet,
  jar,
  user,
}) => {
  const { dialog } = app;
  wallet.isInstalled = false;
  await app.open(jar.path);
  await jar.start('12.5');
  await button(dialog, 'Connect Freighter').click();
  await expect(dialog.getByRole('alert')).toContainText('Freighter was not found');
  await expect(dialog.getByRole('link', { name: 'Get Freighter' })).toBeVisible();

  Object.assign(wallet, { isInstalled: true, answer: 'refuse' }).switchAccount(user.secret);
  await button(dialog, 'Connect Freighter').click();
  await expect(dialog.getByRole('alert')).toContainText('Freighter did not give access');
  wallet.answer = 'approve';
  await button(dialog, 'Connect Freighter').click();
  await expect(dialog).toBeHidden();
  await expect(jar.amount).toHaveValue('12.5');

  wallet.answer = 'refuse';
  await jar.send.click();
  await button(dialog, 'Confirm and sign').click();
  await expect(dialog.getByRole('alert')).toContainText('You declined in Freighter');
  await button(dialog, 'Close').click();

  Object.assign(wallet, { isLocked: true, answer: 'approve' });
  await expect(page.getByText('Freighter is locked')).toBeVisible();
  await audit(page, 'the banner for a locked wallet');
  await button(page, 'Reconnect').click();
  await button(dialog, 'Connect Freighter').click();
  await expect(dialog).toBeHidden();
  await expect(jar.amount).toHaveValue('12.5');
  expect(await jar.received()).toBe(0n);

  await jar.send.click();
  await app.confirm('12.5 XLM');
  expect(await jar.received()).toBe(125_000_000n);
});

test('a wrong network blocks signing, and another account sees nothing of the last', async ({
  page,
  app,
  wallet,
  world,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  await jar.start('3');
  const sign = button(app.dialog, 'Confirm and sign');
  await expect(sign).toBeEnabled();

  wallet.switchNetwork(TESTNET_PASSPHRASE, { isGranted: true });
  await expect(sign).toBeDisabled();
  await expect(sign).toHaveAccessibleDescription(
    /Freighter is on Testnet, but this site uses Sandbox/,
  );
  await button(app.dialog, 'Cancel').click();
  await expect(page.getByText('Wrong network.')).toBeVisible();
  await expect(jar.send).toBeDisabled();
  await audit(page, 'the banner for a wrong network');
  expect(wallet.signRequests).toEqual([]);

  wallet.switchNetwork(world.config.networkPassphrase);
  await jar.send.click();
  await app.confirm();
  await expect(jar.form).toContainText('Balance 9,996.');

  await jar.start('4');
  await expect(sign).toBeEnabled();
  await app.switchTo(await world.newAccount());
  await expect(app.dialog).toBeHidden();
  await expect(jar.form).toContainText('Balance 10,000 XLM');
  await page.goto('/activity');
  await expect(page.getByText('No transactions in this browser')).toBeVisible();
  await app.switchTo(user);
  await expect(activityRows(page)).toHaveText([/Tip 3 XLM.*Confirmed/]);
  expect(await jar.received()).toBe(3n * XLM);
});

test('nothing is sent when the wallet or the server changes what was asked', async ({
  app,
  wallet,
  world,
  faults,
  jar,
  user,
}) => {
  const { dialog } = app;
  await app.open(jar.path, user);
  await jar.start('1');
  for (const [misbehaviour, sentence] of [
    ['another-transaction', 'another transaction than the one you reviewed'],
    ['another-signer', 'signed with another account'],
  ] as const) {
    wallet.misbehaviour = misbehaviour;
    await button(dialog, 'Confirm and sign').click();
    await expect(dialog.getByRole('alert')).toContainText(sentence);
    await button(dialog, 'Try again').click();
  }
  await button(dialog, 'Cancel').click();

  const tip = { donor: user.address, recipient: jar.creator.address, token: xlm(world.chain) };
  const larger = tipIntent(world.chain, { ...tip, amount: 500n * XLM });
  const { auth } = await simulate(world.chain, larger.call, user.address);
  const change = (result) => ({ ...result, results: [{ ...result.results[0], auth }] });
  faults.inject(({ method }) =>
    method === 'simulateTransaction' ? { kind: 'rewrite', change } : undefined,
  );
  await jar.send.click();
  await expect(dialog.getByRole('alert')).toContainText('Refused before signing');
  expect(wallet.signRequests).toHaveLength(2);
  expect(envelopesSent(faults).size).toBe(0);
});

test('a new account is funded and given a trustline in one click each, and Max leaves the reserve @long', async ({
  page,
  app,
  world,
  jar,
}) => {
  const { dialog } = app;
  const keys = Keypair.random();
  const user = { address: keys.publicKey(), secret: keys.secret() };
  await app.open(jar.path, user);
  await expect(page.getByText('This account is not on the network yet.')).toBeVisible();
  await audit(page, 'the banner for a new account');
  await jar.start('1');
  await expect(dialog.getByRole('alert')).toContainText('not on the network yet');
  await button(dialog, 'Get test XLM').click();
  await expect(dialog.getByRole('alert')).toBeHidden();
  await app.confirm('1 XLM');

  await jar.form.getByLabel('Token').selectOption('USDC');
  await jar.start('2');
  await expect(dialog.getByRole('alert')).toContainText('no trustline for USDC');
  await button(dialog, 'Add USDC trustline').click();
  await button(dialog, 'Confirm and sign').click();
  await expect(dialog.getByRole('alert')).toContainText('needs up to 2 USDC, and you have 0 USDC');
  await world.mint(world.tokens.USDC, user.address, 2n * XLM);
  await button(dialog, 'Try again').click();
  await app.confirm('2 USDC');
  expect(await jar.received(world.tokens.USDC)).toBe(2n * XLM);

  await jar.form.getByLabel('Token').selectOption('XLM');
  await jar.amount.fill('9998');
  await expect(jar.form).toContainText('the rest must stay in your account');
  await expect(jar.send).toBeDisabled();
  await button(jar.form, 'Max').click();
  await jar.send.click();
  await app.confirm();
  const { account } = await readAccount(world.chain, user.address);
  expect(account!.balance - account!.spendable).toBe(15_000_000n);
  expect(account!.spendable).toBeGreaterThan(XLM);
  expect(account!.spendable).toBeLessThan(2n * XLM);
});

test('a contract’s refusal is a sentence, with its number on demand', async ({
  app,
  world,
  jar,
  user,
}) => {
  const { dialog } = app;
  const { admin } = world.accounts;
  await app.open(jar.path, user);
  await jar.start('1');
  await expect(button(dialog, 'Confirm and sign')).toBeVisible();
  await world.send(admin, world.chain.donations.pause({ admin: admin.address }));
  await button(dialog, 'Confirm and sign').click();

  await expect(dialog.getByRole('alert')).toContainText(
    /Failed.*paused.*Only the network fee of [\d.]+ XLM was charged/,
  );
  const details = dialog.getByText(/#\d+/);
  await expect(details).toBeHidden();
  await dialog.getByText('Technical details').click();
  await expect(details).toBeVisible();

  await button(dialog, 'Try again').click();
  await expect(dialog.getByRole('alert')).toContainText(/Not sent.*paused/);
  await world.send(admin, world.chain.donations.unpause({ admin: admin.address }));
  expect(await jar.received()).toBe(0n);
});
