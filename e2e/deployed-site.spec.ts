// The folder that `conviction deploy` writes, on a host that sets no headers and is not the RPC server.
// As on GitHub Pages, it is in a folder there, and a path with no file gets 404.html.
import path from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { listen } from '#services/listen.ts';
import { runCli } from '#testing/run-cli.ts';
import { waitUntilLoaded } from './support/browser.ts';
import { expect, test } from './support/test.ts';

test('the smallest deployment, with no oracle, vault or indexer, works as static files @long', async ({
  browser,
  stack,
  user,
}, { outputDir }) => {
  const root = path.join(outputDir, 'site');
  const flags = ['--network=sandbox', `--rpc-url=${stack.config.rpcUrl}`, '--close-ms=0'];
  const env = { CONVICTION_ADMIN_SECRET: user.secret };
  const { code, output } = await runCli(
    ['deploy', ...flags, '--out', path.join(root, 'conviction'), '--base=conviction'],
    { env },
  ).ended;
  expect(code, output).toBe(0);

  await using running = new AsyncDisposableStack();
  const files = new Hono().use(
    serveStatic({ root }),
    serveStatic({ root, path: 'conviction/404.html' }),
  );
  const host = running.adopt(await listen(files.fetch), (server) => server.close());
  const page = running.use(await browser.newPage({ baseURL: host.url }));
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

  const requested: string[] = [];
  page.on('request', (request) => request.method() === 'GET' && requested.push(request.url()));

  const routes = ['/', '/creators', '/markets/new', '/commitments', '/prices', '/admin?tab=prices'];
  for (const route of [...routes, '/admin?tab=upgrades']) {
    await page.goto(`/conviction${route}`);
    await waitUntilLoaded(page);
    problems.push(...(await page.getByRole('alert').allInnerTexts()));
  }
  expect(problems).toEqual([]);
  await expect(page.getByText('Matches this site')).toHaveCount(6);

  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Pools' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Pools');
  await expect(page).toHaveURL('/conviction/markets');
  expect(requested.filter((url) => !url.startsWith(`${host.url}/conviction/`))).toEqual([]);

  // What the browser itself makes of the manifest, from an inner page and under the policy.
  await page.goto('/conviction/markets/new');
  const devtools = await page.context().newCDPSession(page);
  const { manifest, errors } = await devtools.send('Page.getAppManifest');
  const home = `${host.url}/conviction/`;
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ startUrl: home, scope: home, display: 'kStandalone' });
  const pictures = [
    ...manifest.icons!.map(({ url }) => url),
    (await page.locator('link[rel=apple-touch-icon]').getAttribute('href'))!,
    (await page.locator('meta[property="og:image"]').getAttribute('content'))!,
  ];
  const sizes = await page.evaluate(
    (urls) =>
      Promise.all(
        urls.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          return `${image.width}x${image.height}`;
        }),
      ),
    pictures,
  );
  expect(sizes).toEqual([...manifest.icons!.map((icon) => icon.sizes), '512x512', '1200x630']);

  const isInlineScriptRun = await page.evaluate(() => {
    const script = document.createElement('script');
    script.text = 'document.title = "injected"';
    document.head.append(script);
    return document.title === 'injected';
  });
  expect(isInlineScriptRun).toBe(false);
});
