// The network, the clock and the browser can each fail around a page that is only being looked at.
import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { startStack } from '#cli/stack.ts';
import { audit } from '../support/audit.ts';
import { setHidden } from '../support/browser.ts';
import { activityRows, button, expect, test, XLM } from './tipping.ts';

test.use({ indexer: false });

test('with RPC down or behind, the last values stay under a banner, and none becomes zero', async ({
  page,
  app,
  world,
  faults,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  await expect(jar.form).toContainText('Balance 10,000 XLM');

  faults.inject(() => ({ kind: 'http', status: 503 }));
  await expect(page.getByText('The network cannot be reached.')).toBeVisible();
  await expect(page.getByText(/What you see is as of .* may be out of date/)).toBeVisible();
  await expect(jar.form).toContainText('Balance 10,000 XLM');
  await audit(page, 'the banner for an outage');
  await jar.start('1');
  await expect(app.dialog.getByRole('alert')).toContainText(/Not sent.*cannot be reached/);

  await page.goto('/portfolio');
  await expect(page.getByRole('main')).toContainText('cannot be reached');
  await app.loaded();
  await expect(page.getByRole('main')).not.toContainText(/\b0 XLM|not on the network/);

  faults.inject(() => ({ kind: 'rpc-error', code: -32603, message: 'latency is too high' }));
  await expect(page.getByText('has fallen behind')).toBeVisible();

  await world.mint(world.tokens.BTC, user.address, 25_000_000n);
  faults.inject();
  await expect(page.getByRole('main')).toContainText('0.25 BTC');
  await expect(page.getByText('has fallen behind')).toBeHidden();
});

test('one poll refreshes only what changed, survives a bad event, and rests while hidden', async ({
  page,
  app,
  world,
  faults,
  jar,
  user,
}) => {
  const { user1 } = world.accounts;
  const polls = () => faults.requests.filter(({ method }) => method === 'getEvents').length;
  async function watchThreePolls(): Promise<Set<string>> {
    faults.requests.length = 0;
    await expect.poll(polls).toBeGreaterThanOrEqual(3);
    return new Set(faults.requests.map(({ method }) => method));
  }
  await app.open(jar.path, user);
  await app.loaded();
  await expect.poll(watchThreePolls).toEqual(new Set(['getEvents']));

  const watching = watchThreePolls();
  await world.send(user1, jar.tipCall(user1, XLM, world.accounts.user2.address));
  expect(await watching).toEqual(new Set(['getEvents']));

  const garble = (result) => ({
    ...result,
    events: result.events.map((event) => ({ ...event, value: 'AAAAYw==' })),
  });
  faults.inject(({ method }) =>
    method === 'getEvents' ? { kind: 'rewrite', change: garble } : undefined,
  );
  await jar.tipFrom(user1, 11n * XLM);
  await expect(jar.form).toContainText('11 XLM');
  faults.inject();

  await page.clock.install();
  await setHidden(page, true);
  await jar.tipFrom(user1, 2n * XLM);
  await jar.tipFrom(user1, 20n * XLM);
  faults.requests.length = 0;
  await page.clock.runFor(60_000);
  await jar.tipFrom(user1, 4n * XLM);
  expect(faults.requests).toEqual([]);
  await setHidden(page, false);
  await expect(jar.form).toContainText('37 XLM');
});

test('a tab opened in the background catches up when it is first looked at', async ({
  page,
  app,
  world,
  jar,
  user,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(document, 'hidden', { value: true, configurable: true }),
  );
  await app.open(jar.path);
  await expect(jar.form).toContainText('No tips so far');
  await jar.tipFrom(user, 6n * XLM);
  await world.skip(10);
  await setHidden(page, false);
  await expect(jar.form).toContainText('6 XLM');
});

test('a device clock that is years off changes nothing', async ({
  page,
  app,
  world,
  jar,
  user,
}) => {
  await page.clock.setFixedTime('2001-01-01');
  await app.open(jar.path, user);
  await jar.start('1');
  await app.confirm();
  await page.goto('/activity');
  const year = new Date(Number(await world.now()) * 1000).getUTCFullYear();
  await expect(activityRows(page)).toHaveText([new RegExp(`${year}.*Confirmed`)]);
  expect(await jar.received()).toBe(XLM);
});

test('without browser storage a payment still works, and the app says what is not kept', async ({
  page,
  app,
  wallet,
  jar,
  user,
}) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await app.open(jar.path);
  await app.connect(user);
  await jar.start('1');
  await app.confirm('This browser is not saving your activity');
  await page.getByRole('button', { name: /^Wallet:/ }).click();
  await app.dialog.getByRole('link', { name: 'See activity' }).click();
  await expect(activityRows(page)).toHaveText([/Tip 1 XLM.*Confirmed/]);
  expect(wallet.signRequests).toHaveLength(1);
  expect(await jar.received()).toBe(XLM);
});

test('activity links to the explorer and exports what the ledger charged', async ({
  page,
  app,
  stack,
  wallet,
  world,
  jar,
  user,
}) => {
  const explorerUrl = 'https://explorer.example';
  await page.route('/config.json', (route) =>
    route.fulfill({ json: { ...stack.config, rpcUrl: '/rpc', explorerUrl } }),
  );
  await app.open(jar.path, user);
  await jar.start('1,234.5678901');
  await app.confirm();
  await page.goto('/activity');
  const hash = Buffer.from(wallet.signRequests[0]!.hash()).toString('hex');
  await expect(activityRows(page).getByRole('link')).toHaveAttribute(
    'href',
    `${explorerUrl}/tx/${hash}`,
  );

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export CSV').click(),
  ]);
  const text = await readFile(await download.path(), 'utf8');
  const { data } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  expect(data).toMatchObject([
    { Status: 'confirmed', Sent: '1234.5678901', Token: 'XLM', Hash: hash },
  ]);
  const fee = 10_000n * XLM - 12_345_678_901n - (await world.balance(world.tokens.XLM, user));
  expect(Math.round(Number(data[0]!['Network fee (XLM)']) * 1e7)).toBe(Number(fee));
});

// Last in the file, since it ends the stack that the others share.
test('after a network reset the page says so, and old records are set aside @long', async ({
  page,
  app,
  stack,
  jar,
  user,
}) => {
  await app.open(jar.path, user);
  await jar.start('1');
  await app.confirm();

  await stack.stop();
  await using restarted = new AsyncDisposableStack();
  restarted.adopt(await startStack({ port: Number(new URL(stack.url).port) }), (each) =>
    each.stop(),
  );
  await expect(page.getByText('The network was reset.')).toBeVisible();
  await audit(page, 'the banner for a reset');
  await page.goto('/activity');
  await expect(page.getByText('No transactions in this browser')).toBeVisible();
  await expect(activityRows(page, 'Transactions set aside')).toHaveText([/Tip 1 XLM.*Confirmed/]);
});
