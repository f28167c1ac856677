// What the browser keeps for its user: drafts, goals and limits of their own.
import type { Page } from '@playwright/test';
import { DAY } from '#client/markets/limits.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { audit } from './support/audit.ts';
import { PHONE } from './support/browser.ts';
import { expect, test } from './support/test.ts';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

async function startCommitment(page: Page, amount: string): Promise<void> {
  await page.getByLabel('Amount').fill(amount);
  await button(page, /^Commit /).click();
}

test('what is typed outlives the page, until it is sent and for its account alone', async ({
  page,
  app,
  world,
  user,
}) => {
  const question = page.getByLabel('Question', { exact: true });
  await app.open('/markets/new', user);
  await question.fill('Will it keep?');
  await page.getByLabel('Tags').fill('#btc #eth');
  await page.getByRole('link', { name: 'Conviction' }).click();
  await expect(question).toBeHidden();
  await page.goBack();
  await expect(question).toHaveValue('Will it keep?');

  await app.switchTo(world.accounts.user1);
  await expect(question).toHaveValue('');
  await app.switchTo(user);
  await button(page, 'Create pool').click();
  await app.confirm('Will it keep?');
  await expect(page.getByRole('link', { name: '#eth', exact: true })).toBeVisible();
  await page.goBack();
  await expect(question).toHaveValue('');
});

test('a commitment with a goal, of all that can be spent @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const goal = 'A bike <b>for Zed</b>';
  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.url(), request.postData() ?? ''));
  await page.setViewportSize(PHONE);
  await app.open('/commitments', user);
  const amount = page.getByLabel('Amount');

  await test.step('the figure offered works when typed, with a warning', async () => {
    await expect(button(page, 'Commit')).toBeInViewport();
    await page.getByLabel('Goal').fill(goal);
    await amount.fill('20000');
    const refusal = await page.getByText(/^You can spend/).innerText();
    await startCommitment(page, /spend (.*);/.exec(refusal)![1]!);
    await app.confirm('This is >99% of your XLM.');
  });

  await test.step('the goal is its name, and goes nowhere', async () => {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(goal);
    await expect(page.getByRole('main')).toContainText('Unlocks in 30 days');
    await world.skip(15n * DAY + 120n);
    await expect(page.getByRole('main')).toContainText('Day 16 of 30 Past halfway');
    await page.goBack();
    await expect(amount).toHaveValue('');
    await expect(page.getByRole('article').getByRole('heading')).toHaveText(goal);
    expect(sent.filter((text) => text.includes('bike'))).toEqual([]);
  });

  await test.step('a round figure gives the exact one at a tap', async () => {
    const rounded = page.locator('[data-rounded]').first();
    await expect(rounded).toHaveAttribute('data-rounded', /^\d\.\d\d XLM$/);
    await rounded.click();
    await expect(page.getByText(/^Balance /)).toHaveText(/^Balance \d\.\d{3,7} XLM$/);
    await expect(page.getByText(/^Balance /).locator('[data-rounded]')).toHaveCount(0);
  });
});

test('a cap and a break hold across tabs, and block no way out @long', async ({
  page,
  context,
  app,
  world,
  user,
}) => {
  const before = await world.balance(world.tokens.XLM, world.chain.commitments.address);
  await app.open('/limits', user);
  await page.getByLabel('Most in a day').fill('100');
  await button(page, 'Set the cap').click();

  await test.step('two open reviews cannot both use the same room', async () => {
    const other = await context.newPage();
    await other.goto('/commitments');
    await expect(button(other, /^Wallet:/)).toBeVisible();
    await startCommitment(other, '60');
    await button(other, 'Confirm and sign').waitFor();
    await page.goto('/commitments');
    await expect(button(page, /^Wallet:/)).toBeVisible();
    await startCommitment(page, '70');
    await app.confirm();
    await button(other, 'Confirm and sign').click();
    await expect(other.getByRole('alert')).toContainText('30 XLM is left of your daily cap');
    await other.close();
    expect(await world.balance(world.tokens.XLM, world.chain.commitments.address)).toBe(
      before + 70n * XLM,
    );
  });
  const commitment = page.url();

  await test.step('a raise waits, and a break starts at once', async () => {
    await page.goto('/limits');
    await page.getByLabel('Most in a day').fill('500');
    await button(page, 'Raise the cap in 24 hours').click();
    await expect(page.getByRole('main')).toContainText(
      /100 XLM a day.*30 XLM left.*It rises to 500 XLM/,
    );
    await button(page, '7 days').click();
    await button(page, 'Start the break').click();
    await audit(page, 'limits');
    await page.goto('/commitments');
    await expect(button(page, /^Wallet:/)).toBeVisible();
    await startCommitment(page, '1');
    await expect(app.dialog).toContainText('You are taking a break until');
    await expect(button(page, 'Try again')).toHaveCount(0);
  });

  await test.step('the way out is open', async () => {
    await page.goto(commitment);
    await button(page, 'Exit early').click();
    await app.confirm(/Comes to your wallet\s*68.6 XLM/);
  });
});
