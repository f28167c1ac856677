// Browsers as people have them: translated, old, on a bad line, and left open over a release.
import type { Page } from '@playwright/test';
import { expect, test } from './support/test.ts';
import { translatePages, TRANSLATORS } from './support/translator.ts';

const heading = (page: Page) => page.getByRole('heading', { level: 1 });

/** A new creator's page, for a test that shares its ledger with others. */
const withCreator = test.extend<{ handle: string }>({
  handle: async ({ world }, use) => {
    const creator = await world.newAccount();
    const handle = `tides${creator.address.slice(-4).toLowerCase()}`;
    const launch = world.chain.keys.register_creator({ creator: creator.address, handle });
    await world.send(creator, launch);
    await use(handle);
  },
});

for (const translator of TRANSLATORS) {
  withCreator(
    `translated by ${translator}, labels follow and amounts stay as they are`,
    async ({ page, app, user, handle }) => {
      await translatePages(page, translator, 'reversed case');
      await app.open(`/creators/${handle}`, user);
      const buy = page.getByRole('main').getByRole('button', { name: /^buy \d/i });
      await expect(buy).toHaveText('bUY 1 KEY');
      await page.getByLabel('Keys to buy').fill('5');
      await expect(buy).toHaveText('bUY 5 KEYS');
      await expect(heading(page)).toHaveText(`@${handle}`);

      await buy.click();
      await expect(app.dialog.getByRole('heading').first()).toHaveText(`bUY 5 KEYS OF @${handle}`);
      await expect(app.dialog).toContainText(/lEAVES YOUR WALLET\s*6.3 XLM/);
      await expect(app.dialog).not.toContainText(/\d xlm/);
      await app.confirm();
      await expect(page.getByRole('main')).not.toContainText(/\d xlm/);
    },
  );
}

withCreator(
  'after a new release, a tab says so and keeps what was typed across the reload',
  async ({ page, app, user, handle }) => {
    await app.open(`/creators/${handle}`, user);
    await app.loaded();
    await page.getByLabel('Keys to buy').fill('7');
    await page.route('/assets/*', (route) => route.fulfill({ status: 404 }));
    await page.route('/', (route) => route.fulfill({ body: '<script src="/assets/next.js">' }));

    await page.getByRole('button', { name: 'Buy 7 keys' }).click();
    const notice = page.getByRole('status').filter({ hasText: 'This site has been updated.' });
    await expect(notice).toBeInViewport();
    for (const name of [/^Wallet:/, 'Skip time']) await page.getByRole('button', { name }).click();
    await expect(page.getByLabel('Keys to buy')).toHaveValue('7');

    await page.unrouteAll();
    await notice.getByRole('button', { name: 'Reload' }).click();
    await expect(notice).toBeHidden();
    await expect(page.getByRole('button', { name: /^Wallet:/ })).toBeVisible();
    await page.getByRole('button', { name: 'Buy 7 keys' }).click();
    await app.confirm(`Buy 7 keys of @${handle}`);
  },
);

test('code lost to a dropped connection is not called a release; choices are kept, a secret key is not', async ({
  page,
  app,
  user,
}) => {
  await app.open('/commitments');
  const form = page.getByRole('form', { name: 'Make a commitment' });
  await form.getByLabel('Amount').fill('12.5');
  await form.getByRole('radio', { name: /^Aggressive/ }).check();
  await form.getByLabel('Goal').fill(user.secret);
  await page.route('/assets/*', (route) => route.abort());
  await page.getByRole('banner').getByRole('button', { name: 'Connect wallet' }).click();
  const notice = page.getByRole('status').filter({ hasText: 'Check your connection' });
  await notice.waitFor();

  await page.unrouteAll();
  await notice.getByRole('button', { name: 'Reload' }).click();
  await expect(notice).toBeHidden();
  await expect(form.getByLabel('Amount')).toHaveValue('12.5');
  await expect(form.getByRole('radio', { name: /^Aggressive/ })).toBeChecked();
  await expect(form.getByLabel('Goal')).toHaveValue('');
});

withCreator(
  'the oldest browser of the baseline works, and an older one is told so',
  async ({ page, app, user, handle }) => {
    await page.addInitScript(() => {
      Reflect.deleteProperty(URL, 'canParse');
      Reflect.deleteProperty(Map, 'groupBy');
      Reflect.deleteProperty(Object, 'groupBy');
      Reflect.deleteProperty(Promise, 'withResolvers');
      Reflect.deleteProperty(String.prototype, 'toWellFormed');
      Reflect.deleteProperty(HTMLElement.prototype, 'togglePopover');
    });
    await app.open(`/creators/${handle}`, user);
    await page.getByRole('button', { name: 'Buy 1 key' }).click();
    await app.confirm();
    await page.getByRole('navigation').getByRole('link', { name: 'Portfolio' }).click();
    await expect(page.getByRole('main').getByRole('link', { name: `@${handle}` })).toBeVisible();
    await app.loaded();
    await expect(heading(page)).toHaveText('Portfolio');

    await page.addInitScript(() => Reflect.deleteProperty(Array.prototype, 'toSorted'));
    await page.reload();
    await expect(heading(page)).toHaveText('This browser is too old for Conviction');
  },
);

test('config.json is asked for again when the connection drops, and is not blamed', async ({
  page,
}) => {
  await page.route('/config.json', (route) => route.abort(), { times: 1 });
  await page.route('/config.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('/portfolio');
  await expect(heading(page)).toHaveText('Portfolio');

  await page.route('/config.json', (route) => route.abort());
  await page.reload();
  await expect(heading(page)).toHaveText('This site cannot be reached');
});
