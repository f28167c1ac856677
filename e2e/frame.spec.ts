// What surrounds every page: start-up, navigation, the theme, and the pages for when things go wrong.
import { PHONE } from './support/browser.ts';
import { expect, test } from './support/test.ts';

test('a wrong config.json stops the app with a page that names each problem', async ({
  page,
  stack,
}) => {
  const { contracts } = stack.config;
  const wrong = { ...stack.config, rpcUrl: 'ftp://rpc', contracts: { ...contracts, keys: 'C1' } };
  const replies = [
    {
      reply: { json: wrong },
      problems: [
        'rpcUrl must be an http or https URL',
        'contracts.keys must be a contract address (C…)',
      ],
    },
    { reply: { body: '<!doctype html>' }, problems: ['it is not valid JSON: line 1 is HTML'] },
    { reply: { status: 404 }, problems: ['the server answered HTTP 404'] },
  ];
  const rpcRequests: string[] = [];
  page.on('request', (request) => request.method() === 'POST' && rpcRequests.push(request.url()));

  for (const { reply, problems } of replies) {
    await page.route('/config.json', (route) => route.fulfill(reply));
    await page.goto('/portfolio');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      'This site is not set up correctly',
    );
    await expect(page.getByRole('main').getByRole('listitem')).toHaveText(problems);
  }
  expect(rpcRequests).toEqual([]);

  await page.unroute('/config.json');
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Portfolio');
});

test('a page whose code does not arrive says so, and the rest still works', async ({
  page,
  app,
}) => {
  await app.open('/no/such/page');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');

  await page.route('/assets/prices-page-*.js', (route) => route.abort());
  await app.goTo('Prices');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page could not be shown');

  await app.goTo('Portfolio');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Portfolio');
});

test('on a phone, every destination is reached and announced', async ({
  page,
  app,
  user,
  world,
}) => {
  await page.setViewportSize(PHONE);
  await app.open('/');
  await app.connect(user);
  const navigation = page.getByRole('navigation', { name: 'Main' });

  await navigation.getByRole('link', { name: 'Portfolio' }).click();
  await expect(page.getByRole('heading', { name: 'Portfolio', level: 1 })).toBeFocused();
  await expect(page).toHaveTitle('Portfolio · Conviction');

  await navigation.getByRole('button', { name: 'More' }).click();
  await app.loaded();
  await expect(navigation.getByRole('link', { name: 'Prices' })).toBeVisible();
  await expect(navigation.getByRole('link', { name: 'Admin' })).toBeHidden();
  await app.switchTo(world.accounts.operator);
  await navigation.getByRole('link', { name: 'Admin' }).click();
  await expect(page.getByRole('heading', { name: 'Admin', level: 1 })).toBeFocused();
  await expect(navigation.getByRole('link', { name: 'Prices' })).toBeHidden();

  await page.goBack();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Portfolio');
});

test('the theme follows the system until one is chosen, which then outlasts a reload', async ({
  page,
  app,
}) => {
  const root = page.locator('html');
  await app.open('/');
  await expect(root).toHaveAttribute('data-theme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveAttribute('data-theme', 'dark');

  await app.loaded();
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('button', { name: 'Use the light theme' }).click();
  await page.reload();
  await expect(root).toHaveAttribute('data-theme', 'light');
});
