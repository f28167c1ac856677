// Photographs routes with demo data, on a phone and a desktop, light and dark:
//   node e2e/support/screenshots.ts --as user1 --click Sell / /creators/night_shift
import path from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { buildSite } from '#cli/site/build-site.ts';
import { startStack } from '#cli/stack.ts';
import { DESKTOP, launchOptions, loadWholePage, PHONE, showAs } from './browser.ts';

const { values, positionals: routes } = parseArgs({
  allowPositionals: true,
  options: {
    /** The demo account to connect. */
    as: { type: 'string' },
    /** Buttons, tabs or links to press first, by part of their name. */
    click: { type: 'string', multiple: true, default: [] },
    /** Only the top of the page. */
    viewport: { type: 'boolean', default: false },
    empty: { type: 'boolean', default: false },
    out: { type: 'string', default: 'build/screenshots' },
  },
});

await using running = new AsyncDisposableStack();
const stack = await startStack({
  seed: !values.empty,
  keeper: true,
  indexer: true,
  posts: true,
  prepareSite: buildSite,
});
running.defer(() => stack.stop());
const browser = running.use(await chromium.launch(launchOptions));
const page = await browser.newPage({
  baseURL: stack.url,
  locale: 'en-US',
  reducedMotion: 'reduce',
});
page.setDefaultTimeout(15_000);
page.on('pageerror', (error) => console.error(error));
if (values.as) {
  await page.addInitScript(
    (name) => localStorage.setItem('conviction.wallet.v1', `demo:${name}`),
    values.as,
  );
}

const settle = (): Promise<void> =>
  loadWholePage(page).catch(() => console.error(`${page.url()} is still loading.`));

for (const route of routes) {
  await page.setViewportSize(DESKTOP);
  await page.goto(route);
  await settle();
  for (const name of values.click) {
    const [button, tab, link] = (['button', 'tab', 'link'] as const).map((role) =>
      page.getByRole(role, { name }),
    );
    await button!.or(tab!).or(link!).first().click();
    // Long enough for what the press opens to have begun loading.
    await page.waitForTimeout(700);
    await settle();
  }
  const fullPage = !values.viewport && (await page.getByRole('dialog').count()) === 0;
  for (const [device, size] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    for (const colorScheme of ['light', 'dark'] as const) {
      await showAs(page, size, colorScheme);
      const name = route.slice(1, 40).replace(/\W+/g, '-') || 'home';
      const file = path.resolve(values.out, `${name}-${device}-${colorScheme}.png`);
      await page.screenshot({ path: file, fullPage });
      console.log(file);
    }
  }
}
