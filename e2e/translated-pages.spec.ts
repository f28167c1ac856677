// Every page and tab of the demo, translated while it loads, while time passes and as accounts change.
import { readFileSync } from 'node:fs';
import { routesFile } from '#cli/site/build-site.ts';
import { loadWholePage } from './support/browser.ts';
import { expect, test } from './support/test.ts';
import { translatePages } from './support/translator.ts';

test.use({ seed: true });

test('no page fails or has an amount translated @long', async ({ page, app, world }) => {
  test.slow();
  const main = page.getByRole('main');
  const routes: string[] = JSON.parse(readFileSync(routesFile, 'utf8'));
  await translatePages(page, 'script', 'reversed case');
  await app.open('/creators', world.accounts.admin);
  const creator = await main.getByRole('link', { name: /^@/ }).first().getAttribute('href');

  async function expectSound(): Promise<void> {
    await loadWholePage(page);
    await expect(main).not.toContainText(/could not be shown/i);
    await expect(main).not.toContainText(/\d\s(xlm|usdc|btc)\b/);
  }

  for (const path of [...routes.filter((route) => !route.includes(':')), '/markets/1', creator!]) {
    await test.step(path, async () => {
      await app.open(path, world.accounts.user1);
      await expectSound();
      await world.skip(1800);
      await app.switchTo(world.accounts.admin);
      for (const tab of await main.getByRole('tablist').first().getByRole('tab').all()) {
        await tab.click();
        await expectSound();
      }
      await expectSound();
    });
  }
});
