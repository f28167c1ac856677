// What people type and paste, in a real browser's locale and zone. The parsers' own tests hold the
// full tables; these follow a few of each kind from the field to the ledger.
import { Keypair } from '@stellar/stellar-sdk/base';
import { newCreator, XLM } from '../contracts/tests/keys/support.ts';
import { poolsIn } from '../contracts/tests/markets/pools.ts';
import { expectNoSidewaysScroll } from './support/audit.ts';
import { loadWholePage } from './support/browser.ts';
import { expect, test } from './support/test.ts';

test.describe('in Germany', () => {
  test.use({ locale: 'de-DE', timezoneId: 'Europe/Berlin' });

  test('an amount is read as meant, asked about, or refused by its cause', async ({
    page,
    app,
    world,
    user,
  }) => {
    await app.open('/commitments', user);
    const amount = page.getByLabel('Amount');
    const commit = page.getByRole('button', { name: /^Commit/ });
    const readings = {
      ' +12.5 XLM': '12,5',
      '1,234.50': '1.234,5',
      '1 234,50': '1.234,5',
      '1,500': '1,5',
    };
    for (const [typed, shown] of Object.entries(readings)) {
      await amount.fill(typed);
      await expect(commit).toHaveText(`Commit ${shown} XLM`);
    }
    const refusals = {
      '0.00000001': 'Use at most 7 decimal places.',
      '-1': 'This cannot be negative.',
      '1e3': 'Write the number in full, without an exponent.',
      '12 USDC': 'This field is in XLM, not USDC.',
      '1.500': 'Do you mean 1500 or 1,5?',
    };
    for (const [typed, cause] of Object.entries(refusals)) {
      await amount.fill(typed);
      await expect(amount).toHaveAccessibleDescription(cause);
      await expect(commit).toBeDisabled();
    }

    await page.getByRole('button', { name: 'Use 1500' }).click();
    await commit.click();
    await app.confirm(/Leaves your wallet\s*1\.500 XLM/);
    const { commitments } = world.chain;
    expect(await world.balance(world.tokens.XLM, commitments.address)).toBe(1500n * XLM);
  });

  test('a closing time that the clocks skip or repeat is spelled out', async ({
    page,
    app,
    world,
    user,
  }) => {
    const year = new Date(Number(await world.now()) * 1000).getUTCFullYear() + 1;
    const lastSunday = (month: number) => 31 - new Date(Date.UTC(year, month - 1, 31)).getUTCDay();
    await app.open('/markets/new', user);
    await page.getByLabel('Question', { exact: true }).fill('Will the clocks change?');
    const closes = page.getByLabel('Staking closes');

    await closes.fill(`${year}-03-${lastSunday(3)}T02:30`);
    await expect(closes).toHaveAccessibleDescription(/go forward past that time.* 03:30 MESZ/);
    await closes.fill(`${year}-10-${lastSunday(10)}T02:30`);
    await expect(closes).toHaveAccessibleDescription(/2:30 MESZ/);
    await page.getByRole('radio', { name: /^Second/ }).check();
    await expect(closes).toHaveAccessibleDescription(/2:30 MEZ/);

    await page.getByRole('button', { name: 'Create pool' }).click();
    await app.confirm();
    await expect(page).toHaveURL(/\/markets\/\d+$/);
    const pool = await poolsIn(world).get(BigInt(page.url().split('/').at(-1)!));
    expect(Number(pool.end_time) * 1000).toBe(Date.UTC(year, 9, lastSunday(10), 1, 30));
  });
});

test('an address is tidied or refused, and a secret key goes nowhere', async ({
  page,
  app,
  world,
}) => {
  const secret = Keypair.random().secret();
  const traces: string[] = [];
  page.on('request', (request) => traces.push(request.url(), request.postData() ?? ''));
  page.on('console', (message) => traces.push(message.text()));
  page.on('framenavigated', (frame) => traces.push(frame.url()));

  const creator = await newCreator(world);
  await app.open(`/creators/${creator.handle}/manage`, creator);
  await page.getByText('Pay earnings to another wallet').click();
  const recipient = page.getByLabel('New recipient');
  const { address } = world.accounts.user2;
  await recipient.fill(address.slice(0, -1) + (address.endsWith('A') ? 'B' : 'A'));
  await expect(recipient).toHaveAccessibleDescription(/The checksum does not match/);
  await recipient.fill(secret);
  await expect(recipient).toHaveValue('');
  await expect(recipient).toHaveAccessibleDescription(/That was a secret key/);
  await page.getByLabel('Bio').fill(`Mine is ${secret}`);
  await expect(page.getByRole('button', { name: 'Save profile' })).toBeDisabled();
  await expect(page.getByLabel('Bio')).toHaveAccessibleDescription(/secret key/);
  await recipient.fill(`  ${address.toLowerCase()} `);
  await page.getByRole('button', { name: 'Change recipient' }).click();
  await app.confirm(address);

  for (const path of ['/creators', '/markets']) {
    await page.goto(path);
    const search = page.getByRole('searchbox');
    await search.fill(secret);
    await search.press('Enter');
    await expect(search).toHaveValue('');
    await expect(search).toHaveAccessibleDescription(/That was a secret key/);
  }
  traces.push(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])));
  expect(traces.filter((trace) => trace.toUpperCase().includes(secret))).toEqual([]);
});

test('text from the chain stays text, and disturbs nothing around it', async ({
  page,
  app,
  world,
  user,
}) => {
  const markup = '<img src=x><a href=//x>';
  const overridesDirection = '\u202eهل ستمطر 🌧';
  const description = `${markup}${'W'.repeat(150)}${overridesDirection}`;
  const outcomes = [overridesDirection, 'W'.repeat(64)];
  const pools = poolsIn(world);
  const labels = { category: markup, tags: [markup], metadata_url: `data:text/html,${markup}` };
  const id = await pools.create({ description, outcomes, ...labels });
  await pools.stake(user, id, 0, 12n * XLM);

  for (const path of ['/', '/markets', '/portfolio', `/markets/${id}`]) {
    await app.open(path, user);
    await loadWholePage(page);
    const main = page.getByRole('main');
    await expect(main).toContainText(description);
    await expect(main.locator('img, a[href^="//"], a[href^="data:"]')).toHaveCount(0);
    // Only inside an isolate can an override not reorder the amounts beside it.
    const loose = await main.evaluate((root) =>
      [...root.querySelectorAll(':not(bdi, bdi *, option, figure table *)')]
        .flatMap((element) => [...element.childNodes])
        .filter((node) => node instanceof Text && node.data.includes('\u202e'))
        .map((node) => node.parentElement!.outerHTML),
    );
    expect(loose, path).toEqual([]);
    await expectNoSidewaysScroll(page, path);
  }
});
