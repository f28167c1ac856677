// On a phone, what each page is for can be pressed without scrolling, below the sandbox's bar too.
import type { Locator } from '@playwright/test';
import { nextFrame } from './support/browser.ts';
import { expect, test } from './support/test.ts';
import { openVisit, VISITS } from './support/visits.ts';

test.use({ seed: true, viewport: { width: 390, height: 740 } });

/** Whether a finger would land on it: it is on the screen, and under no bar. */
function isInReach(control: Locator): Promise<boolean> {
  return control.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

test('every page has its own title, and its main action in reach at 390 px @long', async ({
  page,
  app,
  world,
}) => {
  const titles: string[] = [];
  for (const [route, visit] of Object.entries(VISITS)) {
    await openVisit(app, world, visit);
    const action = visit.action(page.getByRole('main')).first();
    await action.waitFor();
    await nextFrame(page);
    const top = (await action.boundingBox())?.y;
    expect.soft(await isInReach(action), `${route}, ${top} px down`).toBe(true);
    titles.push(await page.title());
  }
  expect(titles.filter((title) => !title.endsWith(' · Conviction'))).toEqual([]);
  expect(titles).toEqual([...new Set(titles)]);
});

test('Home shows a stranger a pool within 8 requests @long', async ({ page, app }) => {
  const reads: string[] = [];
  page.on('request', (request) => {
    const read = `${request.url()} ${request.postData()}`;
    if (/\/(rpc |indexer\/)/.test(read) && !read.includes('getEvents')) reads.push(read);
  });
  await app.open('/');
  await app.loaded();
  expect(reads.length, reads.join('\n')).toBeLessThanOrEqual(8);
  const pool = page
    .getByRole('region', { name: 'Pools closing soon' })
    .getByRole('link', { name: '?' })
    .first();
  expect(await isInReach(pool)).toBe(true);
});

test('Claim, at the top of the portfolio, brings the claims on screen @long', async ({
  page,
  app,
  world,
}) => {
  await app.open('/portfolio', world.accounts.user1);
  await app.loaded();
  await page.getByRole('link', { name: 'Claim', exact: true }).click();
  await expect.poll(() => isInReach(page.getByRole('button', { name: 'Claim all' }))).toBe(true);
});
