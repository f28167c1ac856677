// Wallet apps, by the real WalletConnect library on both sides and a relay on loopback.
import type { Page } from '@playwright/test';
import { siteRoutes } from '#cli/site/site-routes.ts';
import { listen } from '#services/listen.ts';
import { startSandboxPosts } from '#services/posts/sandbox-posts.ts';
import { audit } from '../support/audit.ts';
import { PHONE } from '../support/browser.ts';
import { PhoneWallet } from '../support/phone-wallet.ts';
import { type Relay, startRelay } from '../support/relay.ts';
import { expect, test as withoutRelay } from '../support/test.ts';
import { button, XLM } from '../transactions/tipping.ts';

const test = withoutRelay.extend<{ relay: Relay; phone: PhoneWallet }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  relay: async ({}, use) => {
    const relay = await startRelay();
    await use(relay);
    await relay.stop();
  },
  phone: async ({ relay, user }, use) => {
    const phone = await PhoneWallet.start(relay.url, user.secret);
    await use(phone);
    await phone.stop();
  },
  baseURL: async ({ stack, relay }, use) => {
    const walletConnect = { projectId: 'test', relayUrl: relay.url };
    const site = siteRoutes(() => ({
      ...stack.config,
      rpcUrl: '/rpc',
      postsUrl: '/',
      walletConnect,
    }));
    const server = await listen((request) => {
      if (new URL(request.url).pathname.startsWith('/v1/')) return posts.fetch(request);
      return request.method === 'POST' ? stack.sandbox.fetch(request) : site.fetch(request);
    });
    const posts = startSandboxPosts(stack.config, [server.url], console);
    await use(server.url);
    await server.close();
    await posts.stop();
  },
});

test.use({ indexer: false });

const walletButton = (page: Page) => page.getByRole('button', { name: /^Wallet:/ });

/** Brings forward whichever timers stand between the page and showing `text`. */
async function waitOut(page: Page, ms: number, text: string): Promise<void> {
  await expect(async () => {
    await page.clock.fastForward(ms);
    await expect(page.getByRole('dialog')).toContainText(text, { timeout: 500 });
  }).toPass();
}

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, isMobile: true, hasTouch: true });

  async function pair(page: Page, phone: PhoneWallet): Promise<void> {
    const link = page.getByRole('link', { name: 'Open Freighter' });
    await expect(link).toHaveAttribute('href', /^freighterwallet:\/\/wc-redirect\/wc\?uri=wc%3A/);
    await phone.open((await link.getAttribute('href'))!);
  }

  async function startPairing(page: Page): Promise<void> {
    await button(page, 'Connect wallet').click();
    await button(page, 'Connect a wallet app').click();
  }

  test('pairs, buys, stakes and claims, through a reload and a switch to the wallet', async ({
    page,
    app,
    world,
    relay,
    phone,
    user,
  }) => {
    const { keys, markets } = world.chain;
    const { operator, user1: creator, user2: rival } = world.accounts;
    const main = page.getByRole('main');
    await world.send(creator, keys.register_creator({ creator: creator.address, handle: 'tides' }));
    const end_time = (await world.now()) + 1800n;
    const terms = { end_time, token: world.tokens.XLM, description: 'Rain?', metadata_url: '' };
    const { result: pool_id } = await world.send(rival, markets.create_pool(terms));
    await world.send(
      rival,
      markets.place_prediction({ user: rival.address, pool_id, amount: 50n * XLM, outcome: 0 }),
    );

    await app.open('/creators/tides');
    await startPairing(page);
    await pair(page, phone);
    await expect(walletButton(page)).toBeVisible();
    await main.getByLabel('Keys to buy').fill('3');
    await button(main, 'Buy 3 keys').click();
    await app.confirm();
    await expect(main).toContainText(/Keys held\s*3/);

    await app.open(`/markets/${pool_id}`);
    await expect(walletButton(page)).toBeVisible();
    await main.getByRole('radio', { name: /^Yes/ }).check();
    await main.getByLabel('Amount').fill('100');
    await main.getByRole('button', { name: /^Stake/ }).click();
    const answer = phone.holdPrompts();
    await button(app.dialog, 'Confirm and sign').click();
    await expect(app.dialog.getByRole('link', { name: 'Open Pocket' })).toHaveAttribute(
      'href',
      'freighterwallet://',
    );
    await expect.poll(() => phone.requests).toHaveLength(2);
    // A phone closes the browser's sockets while the wallet is in front.
    const comeBack = relay.cutOffBrowser();
    answer();
    await expect.poll(() => phone.answerCount).toBe(2);
    comeBack();
    await button(app.dialog, 'Done').click();

    await world.skipTo(end_time + 1n);
    await world.send(
      operator,
      markets.resolve_pool({ operator: operator.address, pool_id, outcome: 1 }),
    );
    const before = await world.balance(world.tokens.XLM, user);
    await main.getByRole('button', { name: /^Claim/ }).click();
    await app.confirm(/Comes to your wallet\s*14\d/);
    expect(await world.balance(world.tokens.XLM, user)).toBeGreaterThan(before + 140n * XLM);
    expect(phone.requests).toEqual(Array(3).fill('stellar_signXDR'));

    await walletButton(page).click();
    await button(app.dialog, 'Disconnect').click();
    await expect.poll(() => phone.sessionCount).toBe(0);
  });

  test('a refusal, a wrong network and a dropped relay each say so, and the wallet can end it @long', async ({
    page,
    app,
    world,
    relay,
    phone,
    user,
  }) => {
    const alert = app.dialog.getByRole('alert');
    await page.clock.install();
    await app.open('/creators/launch-keys');
    await startPairing(page);
    for (const [change, sentence] of [
      [{ answer: 'refuse' }, 'The wallet did not connect. It says: “User rejected.”'],
      [{ chain: 'stellar:testnet' }, 'Pocket is on Testnet, but this site uses Sandbox'],
    ] as const) {
      Object.assign(phone, change);
      await pair(page, phone);
      await expect(alert).toContainText(sentence);
      Object.assign(phone, { answer: 'approve', chain: 'stellar:sandbox' });
      await button(app.dialog, 'Start again').click();
    }
    await pair(page, phone);
    await walletButton(page).click();
    await expect.poll(() => phone.sessionCount).toBe(1);
    await button(app.dialog, 'Add trustline').click();

    const sign = button(app.dialog, 'Confirm and sign');
    for (const [change, sentence] of [
      [{ answer: 'refuse' }, 'You declined in Pocket'],
      [{ chain: 'stellar:testnet' }, 'Pocket did not sign. It says: “Please switch to Sandbox'],
    ] as const) {
      Object.assign(phone, change);
      await sign.click();
      await expect(alert).toContainText(sentence);
      Object.assign(phone, { answer: 'approve', chain: 'stellar:sandbox' });
      await button(app.dialog, 'Try again').click();
    }

    const mend = relay.cutOffBrowser();
    await expect(app.dialog).toContainText('The link to your wallet app has dropped');
    await sign.click();
    await expect(app.dialog).toContainText('Confirm in Pocket');
    await waitOut(
      page,
      5000,
      'The relay that carries messages to your wallet app cannot be reached',
    );
    expect(await world.balance(world.tokens.XLM, user)).toBe(10_000n * XLM);
    mend();
    await button(app.dialog, 'Try again').click();
    await expect(sign).toBeVisible();
    await expect(app.dialog).not.toContainText('has dropped');
    await app.confirm('trustline');

    await phone.disconnect();
    await expect(button(page, 'Connect wallet')).toBeVisible();
    await page.reload();
    await expect(button(page, 'Connect wallet')).toBeEnabled();
  });

  test('signs in to posts, or is told that it cannot @long', async ({
    page,
    app,
    world,
    phone,
    user,
  }) => {
    const { keys } = world.chain;
    await world.send(user, keys.register_creator({ creator: user.address, handle: 'pocket' }));
    await app.open('/creators/pocket');
    const { methods } = phone;
    phone.methods = ['stellar_signXDR'];
    await startPairing(page);
    await pair(page, phone);
    await expect(page.getByRole('main')).toContainText('Pocket did not offer to sign messages');
    await phone.disconnect();

    phone.methods = methods;
    await startPairing(page);
    await pair(page, phone);
    await button(page, 'Sign in').click();
    await page.getByRole('textbox', { name: 'New post' }).fill('From my phone');
    await button(page, 'Post').click();
    await expect(page.getByRole('article')).toContainText('From my phone');
    expect(phone.requests).toEqual(['stellar_signMessage']);
  });

  test('a session that ended while the page was closed is dropped, over a slow relay too @long', async ({
    page,
    app,
    relay,
    phone,
  }) => {
    await app.open('/activity');
    await startPairing(page);
    await pair(page, phone);
    await expect(walletButton(page)).toBeVisible();
    await page.goto('about:blank');
    await phone.disconnect();
    // A second after it starts, the library handles again any message that it has not finished with.
    relay.slowDown(2000);
    await page.goto('/activity');
    await expect(button(page, 'Connect wallet')).toBeEnabled();
    relay.slowDown(0);
    await startPairing(page);
    await pair(page, phone);
    await expect(walletButton(page)).toBeVisible();
  });

  test('a pairing that nobody accepts expires, and a new one works', async ({
    page,
    app,
    phone,
  }) => {
    await page.clock.install();
    await app.open('/activity');
    await startPairing(page);
    await expect(page.getByRole('link', { name: 'Open LOBSTR' })).toBeVisible();
    await waitOut(page, 301_000, 'that code has expired');
    await button(app.dialog, 'Start again').click();
    await pair(page, phone);
    await expect(walletButton(page)).toBeVisible();
  });

  test('inside Freighter’s own browser it goes straight to the wallet', async ({
    page,
    app,
    phone,
  }) => {
    await page.exposeFunction('openWalletApp', (link: string) => phone.open(link));
    await page.addInitScript(() => {
      Reflect.set(window, 'stellar', { provider: 'freighter', platform: 'mobile' });
      Reflect.get(window, 'navigation').addEventListener('navigate', (event) => {
        if (!event.destination.url.startsWith('freighterwallet:')) return;
        event.preventDefault();
        Reflect.get(window, 'openWalletApp')(event.destination.url);
      });
    });
    await app.open('/activity');
    await button(page, 'Connect wallet').click();
    await expect(walletButton(page)).toBeVisible();
  });

  withoutRelay(
    'a site without WalletConnect says so, and gives the first steps',
    async ({ page, app }) => {
      await app.open('/activity');
      await button(page, 'Connect wallet').click();
      await expect(app.dialog).toContainText('Wallet apps cannot connect to this site');
      await expect(button(app.dialog, 'Connect Freighter')).toBeHidden();
      await app.dialog.getByText('No wallet or no XLM yet?').click();
      await expect(
        app.dialog.getByRole('list', { name: 'First steps' }).getByRole('listitem'),
      ).toHaveText([/^Get a wallet/, /set to Sandbox/, /Get test XLM/]);
    },
  );
});

test('a computer shows a code to scan, and loads the library only then', async ({
  page,
  context,
  app,
  phone,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  const walletScripts = () =>
    scripts.filter((url) => /wallet-connect|freighter|lobstr|xbull/.test(url));
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('/activity');
  await button(page, 'Connect wallet').click();
  await expect(button(page, 'Connect a wallet app')).toBeVisible();
  expect(walletScripts()).toEqual([]);
  await button(page, 'Connect a wallet app').click();
  await expect(page.getByRole('img', { name: 'Pairing code' })).toBeVisible();
  expect(walletScripts()).toHaveLength(1);
  await audit(page, 'a pairing code');
  await button(page, 'Copy pairing code').click();
  const uri = await page.evaluate(() => navigator.clipboard.readText());
  await phone.open(`wallet://wc?uri=${encodeURIComponent(uri)}`);
  await expect(walletButton(page)).toBeVisible();
});
