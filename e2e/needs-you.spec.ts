// What waits for the user: its count, its page, its calendar file and its notifications.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { setHidden } from './support/browser.ts';
import { expect, testWithFaults as test } from './support/test.ts';

const bell = (page: Page) => page.getByRole('banner').getByRole('link', { name: 'Needs you' });

test('a ruling against the user is counted, dated and notified once @money @long', async ({
  page,
  context,
  app,
  world,
  user,
  faults,
}) => {
  const pools = poolsIn(world);
  const [ruled, refunded] = [
    await pools.create({ description: 'Rain, or hail?', dispute_window: 7200n }),
    await pools.create({ description: 'Will the ferry run?' }),
  ];
  await pools.stake(user, ruled, 1, 30n * XLM);
  await pools.stake(world.accounts.user2, ruled, 0, 70n * XLM);
  await pools.stake(user, refunded, 1, 5n * XLM);
  const main = page.getByRole('main');

  // A browser with no screen refuses every notification, so they are written down instead.
  const notified: string[] = [];
  await context.exposeFunction('noteNotification', (title: string) => notified.push(title));
  await context.addInitScript(() => {
    class Recorded extends EventTarget {
      static permission = 'granted';
      static requestPermission = () => Promise.resolve('granted');
      constructor(title: string) {
        super();
        Reflect.get(window, 'noteNotification')(title);
      }
    }
    Reflect.set(window, 'Notification', Recorded);
  });

  await test.step('with only dates ahead, nothing is counted', async () => {
    await app.open('/', user);
    await main.getByRole('link', { name: /^Nothing needs you/ }).click();
    await expect(main.getByRole('list', { name: 'Coming up' }).getByRole('listitem')).toHaveCount(
      2,
    );
    await expect(bell(page)).toHaveText('');
  });

  await test.step('an idle tab only follows the ledger', async () => {
    await app.loaded();
    const start = faults.requests.length;
    await expect.poll(() => faults.requests.length).toBeGreaterThan(start + 4);
    const methods = faults.requests.slice(start).map(({ method }) => method);
    expect(methods.filter((method) => !['getEvents', 'getHealth'].includes(method))).toEqual([]);
  });

  await test.step('two hidden tabs give one notification, and a reload none', async () => {
    await main.getByRole('button', { name: 'Notify me' }).click();
    const other = await context.newPage();
    await other.goto('/needs-you');
    await expect(other.getByRole('list', { name: 'Coming up' })).toBeVisible();
    await Promise.all([setHidden(page, true), setHidden(other, true)]);
    await pools.cancel(refunded);
    for (const tab of [page, other]) await expect(bell(tab)).toHaveText('1');
    await other.close();
    await page.reload();
    await expect(bell(page)).toHaveText('1');

    await world.skipTo((await pools.get(ruled)).end_time);
    await pools.resolve(ruled, 0);
    await expect
      .poll(() => notified)
      .toEqual([
        'Notifications are on',
        'A refund: 5 XLM to claim',
        'No was proposed. You lose 30 XLM unless you dispute',
      ]);
  });

  await test.step('the deadline comes first, and goes into the calendar', async () => {
    await expect(bell(page)).toHaveAccessibleName('Needs you: 2 things need you');
    await expect(
      main.getByRole('list', { name: 'Waiting for you' }).getByRole('listitem'),
    ).toHaveText([
      /You lose 30 XLM.*Rain, or hail\?Disputes end in (2h|1h 59m)/,
      /A refund: 5 XLM.*Will the ferry run\?Claim/,
    ]);
    const downloading = page.waitForEvent('download');
    await main.getByRole('button', { name: 'Add to calendar' }).click();
    const file = readFileSync(await (await downloading).path(), 'utf8');
    const deadline = new Date(Number((await pools.get(ruled)).proposal!.final_at) * 1000);
    expect(file).toContain(`DTSTART:${deadline.toISOString().replaceAll(/[-:]|\.000/g, '')}\r\n`);
    expect(file).toContain('SUMMARY:Disputes end: Rain\\, or hail?\r\n');
  });

  await test.step('Home leads with it', async () => {
    await page.getByRole('banner').getByRole('link', { name: 'Conviction' }).click();
    const strip = main.getByRole('link').first();
    await expect(strip).toHaveText(/^2 things need you · (2h|1h 5\dm) left No was proposed/);
    await strip.click();
  });

  await test.step('a claim takes its item away', async () => {
    await main.getByRole('link', { name: 'Claim' }).click();
    await main.getByRole('button', { name: 'Claim refund' }).click();
    await app.confirm();
    await expect(bell(page)).toHaveText('1');
  });

  await test.step('an outage does not read as nothing', async () => {
    faults.inject(() => ({ kind: 'drop' }));
    await page.goto('/needs-you');
    await expect(main).toContainText('Could not check');
    await expect(main).not.toContainText('Nothing needs you');
    await expect(bell(page)).toHaveText('?');
    faults.inject();
    await expect(bell(page)).toHaveText('1');
  });
});

test('a visitor watches and shares a pool, on a phone that cannot notify @long', async ({
  page,
  context,
  app,
  world,
  baseURL,
}) => {
  const id = await poolsIn(world).create({ description: 'Will the swifts return?' });
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  // As Chrome on Android does.
  await page.addInitScript(() => {
    window.Notification = new Proxy(Notification, {
      construct() {
        throw new TypeError('Illegal constructor');
      },
    });
  });
  await app.open(`/markets/${id}?outcome=1`);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${baseURL}/markets/${id}`,
  );
  await page.getByRole('button', { name: 'Watch' }).click();

  const watching = page.getByRole('region', { name: 'Watching' });
  await app.open('/');
  await expect(watching).toContainText('Will the swifts return?');
  await bell(page).click();
  await expect(page.getByRole('list', { name: 'Coming up' })).toContainText('Will the swifts');
  await expect(page.getByRole('main')).toContainText('does not let a page notify you');
  await expect(page.getByRole('button', { name: 'Notify me' })).toBeHidden();
  await watching.getByRole('button', { name: 'Clear the list' }).click();
  await expect(watching).toContainText('You watch nothing yet');
});
