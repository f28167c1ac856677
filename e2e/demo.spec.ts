import { expect, type Page } from '@playwright/test';
import { AppDriver } from './support/app-driver.ts';
import { audit } from './support/audit.ts';
import { BASE, open, test, worldIn } from './support/demo.ts';
import { TestWallet } from './support/test-wallet.ts';
import { followTour } from './support/tour.ts';

const bar = (page: Page) => page.getByRole('region', { name: 'Sandbox' });

async function fundUser3(page: Page): Promise<void> {
  await bar(page).getByLabel('Demo account').selectOption('user3');
  await bar(page).getByRole('button', { name: 'Fund' }).click();
  await expect(bar(page)).toContainText('Added 5,000 XLM');
}

async function bitcoinOfUser3(page: Page): Promise<bigint> {
  await using world = await worldIn(page);
  return await world.balance(world.tokens.BTC, world.accounts.user3);
}

test('the money journey asks only for the demo’s own files, and survives a reload @long', async ({
  page,
  context,
  host,
}) => {
  test.slow();
  const firstRequest = host.requests.length;
  // This tab runs the worker until it closes.
  const first = await open(await context.newPage());
  await open(page);
  await expect(bar(page)).toContainText('Nothing here is real money. State is disposable.');
  {
    await using world = await worldIn(first);
    await followTour(page, new AppDriver(page, new TestWallet(''), world), world);
  }
  await first.close();

  // The host has no file for the new commitment's address.
  const commitment = new URL(page.url()).pathname;
  await page.reload();
  await expect(page.getByRole('main')).toContainText('Settled and paid');
  const strays = host.requests
    .slice(firstRequest)
    .filter(
      ({ method, path, status }) => method !== 'GET' || !path.startsWith(BASE) || status >= 400,
    );
  expect(strays).toEqual([{ method: 'GET', path: commitment, status: 404 }]);
});

test('a later visit catches the clock up, and Reset or a new release starts afresh @long', async ({
  page,
  context,
}) => {
  /** Changes the save while no tab is open. */
  async function whileAway(field: 'savedAt' | 'release', by: number): Promise<void> {
    await page.goto('licenses.txt');
    await page.evaluate(
      ([name, key, change]) =>
        new Promise((resolve) => {
          const opening = indexedDB.open(name);
          opening.onsuccess = () => {
            const writing = opening.result.transaction('chain', 'readwrite');
            const store = writing.objectStore('chain');
            const reading = store.get('latest');
            reading.onsuccess = () =>
              store.put({ ...reading.result, [key]: reading.result[key] + change }, 'latest');
            writing.oncomplete = () => resolve(null);
          };
        }),
      [`conviction-demo:${BASE}:chain`, field, by] as const,
    );
    await open(page);
  }

  await open(page, 'creators/night_shift/');
  await expect(page).toHaveURL(`${BASE}creators/night_shift`);
  await using world = await worldIn(page);
  const posts = await page.evaluate(
    async (url) => (await fetch(url)).json(),
    `${world.config.postsUrl}/v1/creators/${world.accounts.user1.address}/posts`,
  );
  expect(posts.total).toBeGreaterThan(0);
  await audit(page, 'The demo');
  // Two lines, on a phone.
  expect((await bar(page).boundingBox())!.height).toBeLessThan(64);

  const atFirst = await bitcoinOfUser3(page);
  await fundUser3(page);
  const leftAt = await world.now();
  await whileAway('savedAt', -86_400_000);
  expect((await world.now()) - leftAt).toBeGreaterThanOrEqual(86_400n);
  expect(await bitcoinOfUser3(page)).toBe(atFirst + 100_000_000n);

  const second = await open(await context.newPage(), 'portfolio');
  await bar(second).getByRole('button', { name: 'Reset' }).click();
  const reloads = [page, second].map((tab) => tab.waitForEvent('load'));
  await second.getByRole('button', { name: 'Reset the demo' }).click();
  await Promise.all(reloads);
  await expect(bar(page).getByLabel('Demo account')).toHaveValue('');
  expect(await bitcoinOfUser3(second)).toBe(atFirst);
  await second.close();

  await fundUser3(page);
  await whileAway('release', -1);
  expect(await bitcoinOfUser3(page)).toBe(atFirst);
});

test('it goes on without storage, and says what else is missing @long', async ({
  page,
  context,
}) => {
  await test.step('a download that is slow, and then fails', async () => {
    const { promise: failing, resolve: fail } = Promise.withResolvers<void>();
    await context.route('**/executor-*', (route) => failing.then(() => route.abort()));
    await page.goto('./');
    await expect(page.getByRole('progressbar', { name: 'Download' })).toBeVisible();
    fail();
    await expect(page.getByRole('alert').last()).toContainText('could not be downloaded');
    await context.unrouteAll();
  });

  await test.step('blocked storage', async () => {
    const block = `for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(globalThis, name, { get() { throw new DOMException('', 'SecurityError'); } });
      navigator.locks.request = () => Promise.reject(new DOMException('', 'SecurityError'));`;
    await page.addInitScript(block);
    await context.route('**/worker-*', async (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: block + (await (await route.fetch()).text()),
      }),
    );
    await open(page);
    await expect(bar(page)).toContainText('Changes are not saved.');
    await fundUser3(page);
  });

  await test.step('no WebAssembly', async () => {
    await page.addInitScript('delete window.WebAssembly');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('It lacks WebAssembly.');
  });
});
