// Every route, admin tab and dialog, with demo data: axe in both themes, no sideways scroll on a
// phone, and nothing that moves as data arrives.
import { readFileSync } from 'node:fs';
import { audit, watchLayout } from './support/audit.ts';
import { DESKTOP, loadWholePage, PHONE } from './support/browser.ts';
import { expect, test } from './support/test.ts';
import { openVisit, VISITS } from './support/visits.ts';

test.use({ seed: true, posts: true });

test('no route is left out of these checks @long', () => {
  const routes = readFileSync('src/app/routes.ts', 'utf8').matchAll(/^ {2}'(\/.*)': onDemand/gm);
  expect(Array.from(routes, ([, route]) => route).sort()).toEqual(Object.keys(VISITS).sort());
});

for (const [route, visit] of Object.entries(VISITS)) {
  test(`${route} holds still while it loads, and passes the audit @long`, async ({
    page,
    app,
    world,
  }) => {
    const expectStillness = await watchLayout(page);
    for (const size of [PHONE, DESKTOP]) {
      await page.setViewportSize(size);
      await openVisit(app, world, visit);
      await expectStillness(`${route} at ${size.width} px`);
    }
    await loadWholePage(page);
    await audit(page, route);
  });
}

test('every admin tab passes the audit @long', async ({ page, app, world }) => {
  await app.open('/admin', world.accounts.admin);
  const tabs = page.getByRole('tablist', { name: 'Areas' }).getByRole('tab');
  await expect(tabs).not.toHaveCount(0);
  for (const tab of await tabs.all()) {
    await tab.click();
    await app.loaded();
    await audit(page, `the ${await tab.innerText()} tab`);
  }
  for (const view of [
    'pools&view=settings',
    'pools&pool=3',
    'commitments&view=settings',
    'health&view=archival',
  ]) {
    await page.goto(`/admin?tab=${view}`);
    await app.loaded();
    await audit(page, view);
  }
});

test('every dialog, and each step of a payment, passes the audit @long', async ({
  page,
  app,
  wallet,
  user,
}) => {
  async function auditDialog(text: string): Promise<void> {
    await expect(app.dialog).toContainText(text);
    await app.loaded();
    await audit(page, text);
  }
  const press = (name: string | RegExp) => page.getByRole('button', { name }).first().click();

  await app.open('/no/such/page');
  await app.loaded();
  await audit(page, 'a page that does not exist');
  await press('Connect wallet');
  await auditDialog('Connect a wallet');
  await press('Close dialog');
  await press('Skip time');
  await auditDialog('Time on the ledger');

  await app.open('/creators/tide_tables?action=tip', user);
  await press(/^Wallet:/);
  await auditDialog('Your wallet');
  await press('Close dialog');

  await page.getByLabel('Amount').fill('2');
  await press('Send tip');
  await app.dialog.getByText('Technical details').click();
  await auditDialog('Leaves your wallet');
  wallet.answer = 'refuse';
  const answer = wallet.holdPrompts();
  await press('Confirm and sign');
  await auditDialog('Confirm in Freighter');
  answer();
  await auditDialog('Not sent');
  wallet.answer = 'approve';
  await press('Try again');
  await press('Confirm and sign');
  await auditDialog('Confirmed');

  await page.goto('/activity');
  await expect(page.getByRole('main')).toContainText('Tip 2 XLM');
  await audit(page, 'activity with a transaction');
});
