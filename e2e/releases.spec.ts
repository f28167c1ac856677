// Today's site, for a visitor of an earlier release: their links, their settings and their records.
import type { Page } from '@playwright/test';
import { restoreDatabase } from '#testing/releases/browser-storage.ts';
import { installUpgrade, proposeUpgrades, upgrade } from '#testing/releases/deployment.ts';
import { type Release, releases } from '#testing/releases/release.ts';
import type { World } from '#testing/world.ts';
import { waitUntilLoaded } from './support/browser.ts';
import { expect, test } from './support/test.ts';

async function visitEveryRoute(page: Page, world: World, release: Release) {
  const owner = world.accounts[release.json('browser.json').account].address;
  const owned = { owner, cursor: 0, limit: 50 };
  const { items } = await world.read(world.chain.commitments.get_owner_commitments(owned));
  const pages: Record<string, [url: string, text: string]> = {
    '/': ['/', 'Is the largest pot paid?'],
    '/markets': ['/markets?status=disputed&category=science', 'Is it disputed?'],
    '/markets/new': ['/markets/new', 'Question'],
    '/markets/:id': ['/markets/0?outcome=2', 'Blå'],
    '/leaderboard': ['/leaderboard?by=category', 'sport'],
    '/commitments': ['/commitments', '50 USDC'],
    '/commitments/:id': [`/commitments/${items.at(-1)!.commitment_id}`, '200 XLM'],
    '/creators': ['/creators?search=fyr', 'Fyrtårn'],
    '/creators/launch-keys': ['/creators/launch-keys', 'buoy'],
    '/creators/:handle': ['/creators/lighthouse?list=holders', 'Keeps the lamp lit.'],
    '/creators/:handle/manage': ['/creators/buoy/manage', 'Earnings'],
    '/portfolio': ['/portfolio', 'harbour'],
    '/prices': ['/prices', '61,234'],
    '/activity': ['/activity', 'Tip a fortune'],
    '/admin': ['/admin?tab=upgrades', 'BTC_USDT'],
  };
  await page.goto('/');
  for (const route of release.json('routes.json')) {
    const [url, text] = pages[route]!;
    // As a link inside the site does, which spares loading the app each time.
    await page.evaluate((to) => {
      history.pushState(null, '', to);
      dispatchEvent(new PopStateEvent('popstate'));
    }, url);
    await expect(page.getByRole('main'), route).toContainText(text);
    await waitUntilLoaded(page);
    await expect(page.getByRole('main').getByRole('alert'), route).toHaveCount(0);
  }
}

for (const release of releases) {
  test.describe(`release ${release.number}`, () => {
    test.use({ recorded: { release: release.number, stage: 'used' } });
    const storage = release.json('browser.json');

    test.beforeEach(async ({ page }) => {
      await page.goto('/config.json');
      await page.evaluate(restoreDatabase, storage);
      await page.evaluate((kept) => void Object.assign(localStorage, kept), storage.localStorage);
    });

    test('the wallet, theme and records come back, and an unknown one is followed to its end', async ({
      page,
    }) => {
      await page.goto('/activity');
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
      const rows = page
        .getByRole('table', { name: 'Transactions', exact: true })
        .getByRole('row')
        .filter({ hasNotText: 'Signed elsewhere' });
      await expect(rows).toContainText([
        'Transaction',
        /Tip and close the page.*Confirmed.*-2 XLM/,
        /Tip too late.*Expired/,
        /Buy a key whose price moves.*Failed/s,
        /Tip a fortune.*Confirmed.*-100,000,000,000,000,000\.00000001 BTC/,
        /Buy a key.*Confirmed.*-1\.89 XLM/,
      ]);
      await expect(rows).toHaveCount(1 + storage.records.length);
    });

    test('every route shows what it did, before the contracts are upgraded and after @long', async ({
      page,
      world,
    }) => {
      await visitEveryRoute(page, world, release);
      await upgrade(world);
      await visitEveryRoute(page, world, release);
    });

    test.describe(() => {
      test.use({ freshStack: true });

      test('every route shows what it did at each point of an upgrade @long', async ({
        page,
        world,
      }) => {
        await proposeUpgrades(world);
        for (const name of ['markets', 'BTC_USDT', 'commitments', 'access', 'keys']) {
          await installUpgrade(world, name);
          await visitEveryRoute(page, world, release);
        }
      });
    });
  });
}
