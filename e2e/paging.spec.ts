// Every list whose page is in the address, with demo data.
import { expect, test } from './support/test.ts';

test.use({ seed: true });

/** Each list's address, and the role of its items. */
const LISTS = {
  '/markets?': 'article',
  '/markets?q=harbour&': 'article',
  '/creators?': 'article',
  '/creators?sort=holders&': 'article',
  '/commitments?owner=all&': 'article',
  '/leaderboard?': 'cell',
  '/leaderboard?by=category&': 'cell',
  '/admin?tab=pools&view=all&': 'cell',
} as const;

test('a page past the end of a list is its last page @long', async ({ page, app, world }) => {
  const main = page.getByRole('main');
  await app.open('/', world.accounts.admin);
  for (const [list, role] of Object.entries(LISTS)) {
    await page.goto(`${list}page=99`);
    await expect(page, list).not.toHaveURL(/page=99/);
    await expect(main.getByRole(role).first(), list).toBeVisible();
    await expect(main.getByRole('button', { name: 'Next', disabled: false }), list).toHaveCount(0);
  }
});
