// What the real Freighter extension was seen to do around a review and a prompt.
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import { PHONE } from '../support/browser.ts';
import {
  activityRows,
  button,
  envelopesSent,
  expect,
  test,
  TipJar,
  XLM,
} from '../transactions/tipping.ts';

test.use({ indexer: false });

const short = (address: string) => `${address.slice(0, 4)}…${address.slice(-4)}`;

test('a revoked site is offered to reconnect, and an account that was left never pays', async ({
  page,
  app,
  wallet,
  world,
  jar,
  user,
}) => {
  const { dialog } = app;
  const sign = button(dialog, 'Confirm and sign');
  const alert = dialog.getByRole('alert');
  await app.open(jar.path, user);
  await jar.start('1');
  await expect(dialog).toContainText(`Paying account${short(user.address)}`);

  await test.step('revoked during the review', async () => {
    wallet.revoke();
    wallet.answer = 'refuse';
    await expect(dialog).toContainText('It will ask you to reconnect');
    await sign.click();
    await expect(alert).toContainText('Freighter did not give access');
    expect(wallet.signRequests).toEqual([]);
    wallet.answer = 'approve';
    await button(dialog, 'Reconnect and try again').click();
    await app.confirm();
  });

  await test.step('revoked during the prompt', async () => {
    await jar.start('2');
    const answer = wallet.holdPrompts();
    await sign.click();
    await expect.poll(() => wallet.signRequests).toHaveLength(2);
    wallet.revoke();
    answer();
    await expect(alert).toContainText('no longer connected to this site');
    await expect(alert).not.toContainText('declined');
    await button(dialog, 'Reconnect and try again').click();
    await app.confirm();
  });

  await test.step('switched to an account that never connected', async () => {
    const other = await world.newAccount();
    await jar.start('4');
    await expect(sign).toBeEnabled();
    wallet.switchAccount(other.secret);
    await sign.click();
    await expect(
      page.getByRole('button', { name: `Wallet: ${short(other.address)}` }),
    ).toBeVisible();
    expect(wallet.address).toBe(other.address);
  });
  expect(wallet.signRequests).toHaveLength(3);
  expect(await jar.received()).toBe(3n * XLM);
});

test('a restarted or silent extension asks for a reload, and is still watched @long', async ({
  page,
  app,
  wallet,
  world,
  jar,
  user,
}) => {
  const advice = page.getByText(
    'Freighter has stopped answering, as it does after an update. Reload this page.',
  );
  await app.open(jar.path, user);
  wallet.isRestarted = true;
  await expect(advice).toBeVisible();
  await jar.start('1');
  await button(app.dialog, 'Confirm and sign').click();
  await expect(app.dialog.getByRole('alert')).toContainText('Reload this page');
  await button(app.dialog, 'Close').click();
  wallet.isRestarted = false;
  await expect(advice).toBeHidden();

  wallet.isInstalled = false;
  await expect(advice).toBeVisible();
  wallet.isInstalled = true;
  await app.switchTo(await world.newAccount());
  await expect(advice).toBeHidden();
});

test('the review stays beside a prompt, which outlives Cancel and a reload', async ({
  page,
  app,
  wallet,
  faults,
  jar,
  user,
}) => {
  const { dialog } = app;
  async function prompt(amount: string) {
    const count = wallet.signRequests.length;
    const answer = wallet.holdPrompts();
    await jar.start(amount);
    await button(dialog, 'Confirm and sign').click();
    await expect.poll(() => wallet.signRequests).toHaveLength(count + 1);
    return answer;
  }
  async function cancel() {
    await button(dialog, 'Cancel').click();
    await expect(dialog).toContainText('may still be open in Freighter. Close it there');
    await button(dialog, 'Close').click();
  }
  const notSent = 'You confirmed a request that had been cancelled. It was not sent';
  await app.open(jar.path, user);

  const first = await prompt('12.5');
  await expect(dialog).toContainText(/Leaves your wallet\s*12.5 XLM/);
  await expect(dialog).toContainText(/“Transaction details”, check that it calls donate on C/);
  await expect(dialog).toContainText('12.5 XLM appears there as 125000000');
  await expect(dialog).not.toContainText('icon');
  await cancel();
  first();
  await expect(dialog).toContainText(notSent);
  await button(dialog, 'Close').click();

  const stale = await prompt('2');
  await cancel();
  await prompt('3');
  await expect(dialog).toContainText('may still be open');
  stale();
  await expect(dialog).toContainText(notSent);
  await expect(dialog).toContainText('Confirm in Freighter');

  await page.reload();
  wallet.holdPrompts()();
  await expect(page.getByRole('button', { name: /^Wallet:/ })).toBeVisible();
  await jar.start('4');
  await app.confirm('may still be open in Freighter');
  expect(envelopesSent(faults).size).toBe(1);
  expect(await jar.received()).toBe(4n * XLM);
});

test('other tabs name an open prompt, and follow a disconnection', async ({
  page,
  context,
  app,
  wallet,
  world,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  const other = await context.newPage();
  await other.goto(jar.path);
  await expect(other.getByRole('button', { name: /^Wallet:/ })).toBeVisible();

  const answer = wallet.holdPrompts();
  await jar.start('1');
  await button(app.dialog, 'Confirm and sign').click();
  await expect.poll(() => wallet.signRequests).toHaveLength(1);
  await new TipJar(other, world, jar.creator).start('2');
  await expect(other.getByRole('dialog')).toContainText(
    /Freighter is asking about “Tip 1 XLM.*” in another tab/,
  );
  answer();
  await expect(button(other, 'Confirm and sign')).toBeVisible();

  await button(app.dialog, 'Done').click();
  await page.getByRole('button', { name: /^Wallet:/ }).click();
  await button(app.dialog, 'Disconnect').click();
  await expect(other.getByRole('dialog')).toBeHidden();
  await expect(button(other, 'Connect wallet')).toBeVisible();
});

test('a prompt confirmed too late has expired, and one keeps its network @long', async ({
  page,
  app,
  wallet,
  world,
  jar,
  user,
}) => {
  const { dialog } = app;
  const sign = button(dialog, 'Confirm and sign');
  await app.open(jar.path, user);
  await jar.start('1');
  let answer = wallet.holdPrompts();
  await sign.click();
  await expect.poll(() => wallet.signRequests).toHaveLength(1);
  await world.skip(600);
  answer();
  await expect(dialog).toContainText('Please check it again');

  wallet.switchNetwork(TESTNET_PASSPHRASE, { isGranted: true });
  await expect(sign).toBeDisabled();
  await page.setViewportSize(PHONE);
  expect((await sign.boundingBox())!.y).toBe((await button(dialog, 'Cancel').boundingBox())!.y);
  wallet.switchNetwork(world.config.networkPassphrase);

  answer = wallet.holdPrompts();
  await sign.click();
  await expect.poll(() => wallet.signRequests).toHaveLength(2);
  wallet.switchNetwork(TESTNET_PASSPHRASE);
  answer();
  await button(dialog, 'Done').click();
  wallet.switchNetwork(world.config.networkPassphrase);
  await page.goto('/activity');
  await expect(activityRows(page)).toHaveText([/Tip 1 XLM.*Confirmed/, /Tip 1 XLM.*Expired/]);
  expect(await jar.received()).toBe(XLM);
});

test('requests that get the same id from the library do not take each other’s answers', async ({
  page,
  app,
  user,
}) => {
  await page.clock.setFixedTime('2030-01-01');
  await page.addInitScript(() => (Math.random = () => 0.5));
  await app.open('/activity', user);
  await expect(page.getByText('stopped answering')).toBeHidden();
});
