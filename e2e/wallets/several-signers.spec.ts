// An admin account that takes two of its three keys, used from two browsers.
import { Keypair, Transaction } from '@stellar/stellar-sdk/base';
import { readGovernance } from '#client/access/governance.ts';
import { uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { readResultCode } from '#client/transactions/result-codes.ts';
import { laterRelease } from '#testing/later-release.ts';
import { setOptions } from '#testing/options.ts';
import { AppDriver } from '../support/app-driver.ts';
import { audit } from '../support/audit.ts';
import { watchForProblems } from '../support/page-guard.ts';
import { TestWallet } from '../support/test-wallet.ts';
import { expect, test } from '../support/test.ts';
import { button } from '../transactions/tipping.ts';

test.use({ indexer: false });

test('a 2-of-3 admin changes a fee and proposes an upgrade', async ({
  page,
  browser,
  baseURL,
  app,
  wallet,
  world,
}) => {
  const { chain } = world;
  const { admin } = world.accounts;
  const [second, third] = [await world.newAccount(), await world.newAccount()];
  await setOptions(world, world.config.demoAccounts.admin, {
    weights: { [second.address]: 1, [third.address]: 1 },
    lowThreshold: 2,
    medThreshold: 2,
    highThreshold: 2,
  });

  await using farContext = await browser.newContext({ baseURL });
  const farWallet = new TestWallet(chain.passphrase);
  await farWallet.install(farContext);
  const farProblems = await watchForProblems(farContext, baseURL!);
  const far = await farContext.newPage();
  const farApp = new AppDriver(far, farWallet, world);
  const [main, farMain] = [page.getByRole('main'), far.getByRole('main')];
  let feeLink = '';

  await test.step('the admin’s own key starts a change of fee, and is not enough', async () => {
    await app.open('/admin?tab=pools&view=settings');
    await app.connect(admin);
    await main.getByLabel('Fee for new pools').fill('4.5');
    await button(main, 'Set fee').click();
    await expect(app.dialog).toContainText(
      'needs signatures with a weight of 2, and its own key has 1',
    );
    await expect(button(app.dialog, 'Confirm and sign')).toBeHidden();
    await button(app.dialog, 'Sign elsewhere').click();
    await app.dialog.getByRole('link', { name: 'Open the signing page' }).click();
    await button(main, 'Add my signature').click();
    await expect(main).toContainText('Weight 1 of the 2 needed');
    await expect(button(main, 'Send')).toBeDisabled();
    await audit(page, 'a transaction with one of two signatures');
    feeLink = await main.getByRole('textbox', { name: 'Link' }).inputValue();

    const envelope = await main.getByRole('textbox', { name: 'Envelope' }).inputValue();
    const sent = await chain.rpc.sendTransaction(envelope);
    expect(readResultCode(sent.errorResultXdr).code).toBe('txBadAuth');
  });

  await test.step('a tampered or oversized link is refused', async () => {
    const [address, digits] = feeLink.split('#xdr=');
    const fee = Buffer.from('00000003000001c2', 'hex');
    const bytes = Buffer.from(digits!, 'base64url');
    for (let at; (at = bytes.indexOf(fee)) >= 0;) bytes.writeUInt32BE(500, at + 4);
    await far.goto(`${address}#xdr=${bytes.toString('base64url')}`);
    await expect(farMain.getByRole('alert')).toContainText('It was changed after it was signed');
    await far.goto(`${address}#xdr=${'A'.repeat(200_000)}`);
    await expect(farMain.getByRole('alert')).toContainText('too long');
  });

  await test.step('a second key signs in another browser, and sends', async () => {
    await farApp.open(feeLink.replace('#', '?title=Harmless#'), second);
    await expect(farMain).toContainText(/Set fee \(markets contract\).*Fee\s*4.5%/);
    await expect(farMain).not.toContainText('Harmless');
    await button(farMain, 'Add my signature').click();
    await expect(farMain).toContainText('Weight 2 of the 2 needed');
    await button(farMain, 'Send').click();
    await expect(farMain).toContainText('Confirmed');
    expect((await world.read(chain.markets.get_config())).fee_bps).toBe(450);
    await page.reload();
    await expect(main.getByRole('alert')).toContainText('already gone through');
  });

  const wasm = laterRelease('donations');
  await world.send(third, uploadCall(wasm));
  async function exportProposal(): Promise<string> {
    await app.open('/admin?tab=upgrades');
    await page.getByRole('combobox', { name: 'Contract' }).selectOption('donations');
    await page.getByLabel('Hash of the new code').fill(wasmHashOf(wasm));
    await button(page, 'Propose upgrade').click();
    await button(app.dialog, 'Sign elsewhere').click();
    return app.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  }

  await test.step('an address alone prepares an upgrade, whose link goes stale in a day', async () => {
    await page.getByRole('button', { name: /^Wallet:/ }).click();
    await button(app.dialog, 'Disconnect').click();
    await button(page, 'Connect wallet').click();
    await app.dialog.getByText('Use an address, and sign elsewhere').click();
    await app.dialog.getByLabel('Account address').fill(admin.address);
    await button(app.dialog, 'Use this address').click();
    await expect(app.dialog).toBeHidden();
    const link = await exportProposal();
    await world.skip(25 * 3600);
    await far.goto(link);
    await expect(farMain.getByRole('alert')).toContainText('its time limit has passed');
  });

  await test.step('a wallet and an offline key sign a new one', async () => {
    await far.goto(await exportProposal());
    await expect(farMain).toContainText(new RegExp(`Contract\\s*donations.*${wasmHashOf(wasm)}`));
    await button(farMain, 'Add my signature').click();
    await expect(farMain).toContainText('Weight 1 of the 2 needed');
    const envelope = await farMain.getByRole('textbox', { name: 'Envelope' }).inputValue();
    const offline = new Transaction(envelope, chain.passphrase);
    offline.sign(Keypair.fromSecret(third.secret));

    await app.open('/sign');
    await main.getByLabel('Link or envelope').fill(third.secret);
    await expect(main.getByLabel('Link or envelope')).toHaveValue('');
    await main.getByLabel('Link or envelope').fill(offline.toXdr());
    await button(main, 'Review it').click();
    await button(main, 'Send').click();
    await expect(main).toContainText('Confirmed');
    expect((await readGovernance(chain)).pendingUpgrades).toMatchObject([
      { name: 'donations', wasmHash: wasmHashOf(wasm) },
    ]);
  });
  expect(wallet.signRequests).toHaveLength(1);
  expect(farProblems).toEqual([]);
});
