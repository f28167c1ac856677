// What public RPC servers do to a page, one behaviour at a time.
import { Keypair } from '@stellar/stellar-sdk/base';
import { TESTNET_PASSPHRASE } from '#client/config.ts';
import {
  fullQueues,
  overloads,
  timeOut,
  usesIndex,
  withoutDiagnostics,
} from '#sandbox/rough/behaviours.ts';
import { type Fault, nextRequests, stuckNode } from '#testing/fault-proxy.ts';
import { fillContracts } from '#testing/fill-contracts.ts';
import { setHidden } from '../support/browser.ts';
import { button, expect, test, XLM } from './tipping.ts';

test.use({ indexer: false });

test('a busy server is asked again, and a lagging one never passes off an old price', async ({
  page,
  app,
  stack,
  faults,
  jar,
  user,
}) => {
  const main = page.getByRole('main');
  const lagging = page.getByText('Some figures on this page may be out of date');
  faults.inject(nextRequests('simulateTransaction', ...fullQueues, ...overloads));
  await app.open(`/creators/${jar.creator.handle}`, user);
  await main.getByLabel('Keys to buy').fill('20');
  await expect(main).toContainText(/Next key\s*1 XLM/);

  const stuck = await stuckNode(stack.sandbox);
  let hasSent = false;
  faults.inject(({ method }) => {
    hasSent ||= method === 'sendTransaction';
    return hasSent && method === 'simulateTransaction' ? stuck : undefined;
  });
  await button(main, 'Buy 20 keys').click();
  // It triples the price, so it is asked about twice.
  for (const name of ['Confirm and sign', 'Sign anyway', 'Done'])
    await app.dialog.getByRole('button', { name }).click();
  await expect(lagging).toBeVisible();
  faults.inject();
  await expect(main).toContainText(/Next key\s*3 XLM/);
  await expect(lagging).toBeHidden();
});

test('a first read from a lagging node is read again', async ({
  app,
  stack,
  world,
  faults,
  jar,
  user,
}) => {
  const stuck = await stuckNode(stack.sandbox);
  await jar.tipFrom(user, 6n * XLM);
  await world.skip(10);
  // The poll starts at the true head, but only once the page has shown the older figures.
  faults.inject(({ method }) => (/^get(Health|Events)/.test(method) ? { kind: 'drop' } : stuck));
  await app.open(jar.path);
  await expect(jar.form).toContainText('No tips so far');
  faults.inject();
  await expect(jar.form).toContainText('6 XLM');
});

test('a new account pays although friendbot is ahead of RPC, fees surge and the first server dies', async ({
  page,
  app,
  stack,
  wallet,
  faults,
  jar,
}) => {
  // The proxy passes any path but /rpc straight on.
  const urls = { rpcUrl: '/rpc', fallbackRpcUrls: ['/rpc/archive'], friendbotUrl: '/friendbot' };
  const serve = (json: object) =>
    page.route('/config.json', (route) => route.fulfill({ json: { ...stack.config, ...json } }));
  const keys = Keypair.random();
  const user = { address: keys.publicKey(), secret: keys.secret() };
  await serve({ ...urls, fallbackRpcUrls: [] });
  await app.open(jar.path, user);
  await jar.start('1');
  await expect(app.dialog.getByRole('alert')).toContainText('not on the network yet');
  const stuck = await stuckNode(stack.sandbox);
  let reads = 0;
  faults.inject(
    ({ method }) => (method === 'getLedgerEntries' && reads++, reads < 4 ? stuck : undefined),
  );
  await button(app.dialog, 'Get test XLM').click();
  await expect(app.dialog.getByRole('alert')).toBeHidden();
  await app.confirm('1 XLM');

  await stack.sandbox.surgeFees(1000n, 1);
  await jar.start('2');
  await app.confirm();
  expect(wallet.signRequests).toHaveLength(3);
  await stack.sandbox.surgeFees();

  await serve(urls);
  await page.reload();
  let isDown = false;
  faults.inject(({ method }) => {
    if (isDown) return { kind: 'drop' };
    isDown = method === 'sendTransaction';
    return isDown ? { kind: 'lose-reply' } : undefined;
  });
  await jar.start('4');
  await app.confirm();
  expect(isDown).toBe(true);
  await expect(jar.form).toContainText('7 XLM');
  expect(await jar.received()).toBe(7n * XLM);
});

test('with no diagnostics, refusals and reviews still say what matters', async ({
  page,
  app,
  world,
  faults,
  jar,
}) => {
  const { user1 } = world.accounts;
  const { donations } = world.chain;
  const gift = { donor: user1.address, recipient: jar.creator.address, amount: 50n * XLM };
  for (const token of [world.tokens.XLM, world.tokens.USDC]) {
    await world.send(user1, donations.donate({ ...gift, token }));
  }
  faults.inject(withoutDiagnostics);
  await app.open('/markets/999');
  await expect(page.getByRole('main')).toContainText(/no (such )?pool|not found/i);

  await app.open(`/creators/${jar.creator.handle}/manage`, jar.creator);
  await button(page, 'Withdraw tips in USDC').click();
  await expect(app.dialog.getByRole('alert')).toContainText('no trustline for USDC');
  await page.keyboard.press('Escape');

  const change = (result) => ({ ...result, events: undefined, stateChanges: undefined });
  faults.inject(({ method }) =>
    method === 'simulateTransaction' ? { kind: 'rewrite', change } : undefined,
  );
  await button(page, 'Withdraw tips in XLM').click();
  await expect(app.dialog).toContainText('It is not known what this pays out.');
  await page.keyboard.press('Escape');

  faults.inject(withoutDiagnostics);
  await button(page, 'Withdraw tips in XLM').click();
  await app.confirm(/Comes to your wallet\s*50 XLM/);
});

test('keys that cannot be read are not shown as none @long', async ({
  page,
  app,
  world,
  faults,
  jar,
  user,
}) => {
  const order = { creator: jar.creator.address, buyer: user.address, quantity: 2 };
  await world.send(user, world.chain.keys.buy_keys({ ...order, max_total: 99n * XLM }));
  faults.inject(({ method, params }) =>
    method === 'simulateTransaction' && atob(String(params.transaction)).includes('get_holding')
      ? { kind: 'drop' }
      : undefined,
  );
  await app.open(`/creators/${jar.creator.handle}`, user);
  // It is asked for again at each ledger.
  await expect(page.getByRole('main')).toContainText(/Your keys\s*(Loading|.*cannot be reached)/);
  faults.inject();
  await page.reload();
  await expect(page.getByRole('main')).toContainText(/Your keys\s*Keys held\s*2/);
});

test('a tab that returns after ten hours scans nothing, and goes on hearing of events', async ({
  page,
  app,
  world,
  faults,
  jar,
  user,
}) => {
  const unflag = (event) => ({ ...event, inSuccessfulContractCall: false });
  const change = (result) => ({ ...result, events: result.events.map(unflag) });
  faults.inject(({ method, params }): Fault | undefined => {
    if (method !== 'getEvents') return undefined;
    return usesIndex(params) ? { kind: 'rewrite', change } : timeOut;
  });
  await app.open(jar.path, user);
  await expect(jar.form).toContainText('No tips so far');
  await setHidden(page, true);
  await jar.tipFrom(world.accounts.user1, 3n * XLM);
  await world.skip(10 * 3600);
  await setHidden(page, false);
  await expect(jar.form).toContainText('3 XLM');
  await jar.tipFrom(user, 8n * XLM);
  await expect(jar.form).toContainText(/Balance 9,991\.9/);
  await expect(jar.form).toContainText('11 XLM');
});

test('a button that a countdown enables waits for the ledger that allows it', async ({
  page,
  app,
  stack,
  world,
  faults,
  user,
}) => {
  const { commitmentId: commitment_id } = await fillContracts(world, user);
  const { expires_at } = await world.read(
    world.chain.commitments.get_commitment({ commitment_id }),
  );
  await world.skipTo(expires_at - 20n);
  const stuck = await stuckNode(stack.sandbox);
  faults.inject(() => stuck);
  await page.clock.install();
  await app.open(`/commitments/${commitment_id}`, user);
  await expect(page.getByRole('heading', { name: 'Leave early' })).toBeVisible();
  await page.clock.fastForward(21_000);

  faults.requests.length = 0;
  await button(page, 'Settle').click();
  const healthChecks = () => faults.requests.filter(({ method }) => method === 'getHealth').length;
  await expect.poll(healthChecks).toBeGreaterThan(2);
  await world.skip(60);
  faults.inject();
  await app.confirm(/Comes to your wallet\s*200 XLM/);
});

test('a passphrase that is not the server’s stops at the setup page', async ({ page, stack }) => {
  for (const [networkPassphrase, reason] of [
    [`${stack.config.networkPassphrase} `, 'they differ only in spaces'],
    [TESTNET_PASSPHRASE, 'is on Sandbox, not Testnet'],
  ] as const) {
    const json = { ...stack.config, rpcUrl: '/rpc', networkPassphrase };
    await page.route('/config.json', (route) => route.fulfill({ json }));
    await page.goto('/admin?tab=health');
    await expect(page.getByRole('heading', { name: 'not set up correctly' })).toBeVisible();
    await expect(page.getByRole('main')).toContainText('networkPassphrase');
    await expect(page.getByRole('main')).toContainText(reason);
  }
});
