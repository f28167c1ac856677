import type { Locator, Page } from '@playwright/test';
import { commitmentsSpec } from '#client/generated/commitments.ts';
import { CommitmentsRig } from '#testing/commitments.ts';
import { audit } from './support/audit.ts';
import { expect, test } from './support/test.ts';

const UNIT = 10_000_000n;

const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
const title = (page: Page) => page.getByRole('heading', { level: 1 });
const idOnPage = (page: Page) => page.url().split('/').at(-1)!;
/** The figure that stands beside a label. */
const figure = (page: Page, label: string) =>
  page
    .getByRole('term')
    .filter({ hasText: new RegExp(`^${label}$`) })
    .first()
    .locator('+ dd');

async function lookUp(page: Page, text: string) {
  await page.getByLabel('Commitment id or owner’s address').fill(text);
  await button(page, 'Look up').click();
}

test('an owner commits, an allocator puts part to work, and it settles with yield @money', async ({
  page,
  app,
  world,
  user,
}) => {
  const rig = new CommitmentsRig(world);
  const { XLM } = world.tokens;
  const vault = await rig.newVault();

  await app.open('/commitments', user);
  await expect(page.getByText('No commitments yet')).toBeVisible();
  const form = page.getByRole('form', { name: 'Make a commitment' });
  await form.getByRole('radio', { name: /^Balanced/ }).check();
  await form.getByLabel('Amount').fill('1000');
  const terms = [
    /It unlocks on \w+ \d+, \d{4}/,
    'If you wait you get at least 850 XLM back. At worst you lose 150 XLM',
    'Leaving early costs 3% of its value, on top of any loss: 30 XLM',
    'The protocol keeps 10% of yield above 10 XLM.',
  ];
  for (const term of terms) await expect(form).toContainText(term);
  await button(form, 'Commit 1,000 XLM').click();
  await app.confirm('Commit 1,000 XLM for 90 days', ...terms);
  await expect(title(page)).toHaveText('1,000 XLM for 90 days');
  await expect(figure(page, 'Floor')).toHaveText('850 XLM');
  const id = idOnPage(page);

  await app.open('/admin?tab=commitments', world.accounts.allocator);
  await lookUp(page, user.address);
  await expect(page.getByRole('heading', { name: /^Active commitments of/ })).toBeVisible();
  await expect(page.getByRole('row', { name: id.slice(0, 8) })).toContainText(
    /15%.*0 XLM.*150 XLM/,
  );
  await button(page, `Manage ${id.slice(0, 8)}`).click();
  const allocate = page.getByRole('form', { name: 'Allocate' });
  await allocate.getByLabel('Vault').selectOption(vault);
  await allocate.getByLabel('Amount to allocate').fill('150.0000001');
  await expect(allocate).toContainText('The maximum is 150 XLM.');
  await expect(button(allocate, 'Allocate')).toBeDisabled();
  await allocate.getByLabel('Amount to allocate').fill('100');
  await button(allocate, 'Allocate').click();
  await app.confirm('Allocate 100 XLM', vault);
  await expect(figure(page, 'Room under the 15% loss limit')).toHaveText('50 XLM');

  await rig.setWorth(vault, XLM, 100n * UNIT, 130n * UNIT);
  await app.open(`/commitments/${id}`, user);
  await expect(figure(page, 'Worth now')).toHaveText('1,030 XLM');
  await expect(button(page, 'Exit early')).toBeVisible();
  await expect(page.getByRole('table', { name: 'History' }).getByRole('row')).toHaveText([
    /What/,
    /Allocated to.*100 XLM/,
    /Committed.*1,000 XLM/,
  ]);
  await expect(
    page.getByRole('table', { name: 'Value against principal and floor' }).getByRole('row').last(),
  ).toContainText(/1,030 XLM.*1,000 XLM.*850 XLM/);

  await rig.skipToUnlock(id);
  await expect(page.getByText('Ready to settle')).toBeVisible();
  await expect(figure(page, 'You get')).toHaveText('1,028 XLM');
  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Portfolio' })
    .click();
  await button(page, `Settle ${id.slice(0, 8)}`).click();
  await app.confirm(/Comes to your wallet\s*1,028 XLM/);
  await expect(page.getByText('Nothing is locked')).toBeVisible();
  expect(await rig.stored(id)).toMatchObject({ status: 'settled', paid_out: 1028n * UNIT });
});

test('custom rules in BTC, left early with the penalty shown first @money', async ({
  page,
  app,
  world,
}) => {
  const owner = await world.newAccount({ BTC: 50_000_000n });
  await app.open('/commitments', owner);
  const form = page.getByRole('form', { name: 'Make a commitment' });
  await form.getByLabel('Token').selectOption('BTC');
  await form.getByLabel('Amount').fill('0.12345678');
  await form.getByRole('radio', { name: /^Custom/ }).check();
  await form.getByLabel('Locked for').fill('1096');
  await expect(form).toContainText('The maximum is 1,095.');
  await expect(button(form, 'Commit')).toBeDisabled();
  await form.getByLabel('Locked for').fill('7');
  await form.getByLabel('Loss limit').fill('40');
  await form.getByLabel('Penalty for leaving early').fill('10');
  await button(form, 'Commit 0.12345678 BTC').click();
  await app.confirm('for 7 days', 'at least 0.07407407 BTC', 'No vault for BTC is listed');

  await expect(figure(page, 'Penalty, 10%')).toHaveText(/^[-−]0.01234567 BTC/);
  await app.switchTo(world.accounts.user1);
  await expect(button(page, 'Exit early')).toHaveAccessibleDescription(
    'Only its owner can do this.',
  );
  await app.switchTo(owner);
  await button(page, 'Exit early').click();
  await app.confirm('A penalty of 10%', /Comes to your wallet\s*0.11111111 BTC/);
  await expect(figure(page, 'Paid to the owner')).toHaveText('0.11111111 BTC');
  expect(await world.balance(world.tokens.BTC, owner)).toBe(50_000_000n - 1_234_567n);
});

test('neither a broken vault nor a removed trustline loses the owner anything', async ({
  page,
  app,
  world,
  stack,
}) => {
  const rig = new CommitmentsRig(world);
  const { USDC } = world.tokens;
  const amount = 500n * UNIT;
  const vault = await rig.newFaultyVault(USDC);
  const owner = await world.newAccount({ USDC: amount });
  const id = await rig.commit(owner, { token: USDC, amount, duration_days: 1 });
  await rig.allocate(id, vault, 50n * UNIT);
  await rig.setFault(vault, 'BurnBudget');
  await stack.sandbox.removeTrustline(owner.address, USDC);
  await rig.skipToUnlock(id);

  await app.open(`/commitments/${id}`, owner);
  await expect(page.getByRole('table', { name: 'Allocations' })).toContainText('No answer');
  await expect(figure(page, 'Result')).toHaveText('Unknown');
  await expect(figure(page, 'You get')).toHaveText('450 USDC');
  await audit(page, 'a commitment whose vault is broken');
  await button(page, 'Close without vaults').click();
  await button(app.dialog, 'Add USDC trustline').click();
  await button(app.dialog, 'Confirm and sign').click();
  await expect(page.getByRole('dialog', { name: /without its vaults/ })).toBeVisible();
  await app.confirm(/Comes to your wallet\s*450 USDC/);

  await rig.setFault(vault, 'Honest');
  await page.reload();
  await expect(page.getByText('Shares to collect')).toBeVisible();
  await button(page, /^Collect from/).click();
  await app.confirm(/Comes to your wallet\s*50 USDC/);
  await expect(figure(page, 'Paid out')).toHaveText('500 USDC');
  expect(await world.balance(USDC, owner)).toBe(amount);
});

test('an exit that was reviewed as free is refused once the waiver has ended', async ({
  page,
  app,
  world,
  user,
}) => {
  const { admin } = world.accounts;
  const { access, commitments } = world.chain;
  const proposal = { admin: admin.address, contract: commitments.address };
  const wasm_hash = Buffer.from(commitmentsSpec.wasmHash, 'hex');
  const id = await new CommitmentsRig(world).commit(user, { amount: 100n * UNIT });
  await app.open(`/commitments/${id}`, user);
  await expect(figure(page, 'You get')).toHaveText('95 XLM');

  await world.send(admin, access.propose_upgrade({ ...proposal, wasm_hash }));
  await expect(figure(page, 'You get')).toHaveText('100 XLM');
  await button(page, 'Exit early').click();
  await expect(app.dialog).toContainText('No penalty is charged.');
  await world.send(admin, access.cancel_upgrade(proposal));
  await button(app.dialog, 'Confirm and sign').click();
  await expect(app.dialog.getByRole('alert')).toContainText('would cost the penalty after all');
  await page.keyboard.press('Escape');
  await expect(figure(page, 'You get')).toHaveText('95 XLM');
});

test('a visitor browses, filters and looks commitments up', async ({ page, app, world, user }) => {
  const rig = new CommitmentsRig(world);
  const kept = await rig.commit(user, { amount: 71n * UNIT });
  await rig.exit(await rig.commit(user, { amount: 72n * UNIT }), user);
  const cards = page.getByRole('article');

  await app.open('/commitments');
  await expect(cards.first()).toContainText(/72 XLM for 30 days.*68.4 XLM.*Exited early/);
  await lookUp(page, user.secret);
  await expect(page.getByLabel('Commitment id or owner’s address')).toHaveValue('');
  await lookUp(page, 'deadbeef');
  await expect(page.getByText('No commitment’s id starts with deadbeef.')).toBeVisible();
  await lookUp(page, user.address);
  await expect(cards).toHaveCount(2);
  await page.getByLabel('Status').selectOption('Active');
  await expect(page).toHaveURL(`/commitments?owner=${user.address}&status=active`);
  await page.reload();
  await expect(cards).toHaveText([/71 XLM for 30 days/]);

  await lookUp(page, `Id ${kept.slice(0, 8)}`);
  await expect(title(page)).toHaveText('71 XLM for 30 days');
  await app.open(`/commitments/${kept.slice(0, 8)}`);
  await expect(page).toHaveURL(`/commitments/${kept}`);
  for (const wrong of ['0'.repeat(64), 'nonsense']) {
    await app.open(`/commitments/${wrong}`);
    await expect(page.getByText('There is no such commitment')).toBeVisible();
  }
});

test('an allocator books a loss, and the admin sets the fee and treasury, withdraws and pauses @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const rig = new CommitmentsRig(world);
  const { XLM } = world.tokens;
  const id = await rig.commit(user, { amount: 2000n * UNIT });
  await rig.allocate(id, world.config.vaults.XLM, 200n * UNIT);
  await rig.withdrawFees(XLM);

  await app.open('/admin?tab=commitments', world.accounts.allocator);
  await button(page, `Manage ${id.slice(0, 8)}`).click();
  await expect(figure(page, 'Worth now')).toHaveText('2,000 XLM');
  await page.getByRole('radio', { name: 'Demo vault' }).check();
  await button(page, 'Lose 10%').click();
  await app.confirm('Make the demo vault lose 20 XLM');
  await page.getByRole('radio', { name: 'Allocations' }).check();
  await expect(figure(page, 'Worth now')).toHaveText('1,980 XLM');
  await button(page, /^Deallocate from/).click();
  await app.confirm();
  await expect(figure(page, 'Room under the 10% loss limit')).toHaveText('180 XLM');
  await rig.exit(id, user);

  await page.getByRole('radio', { name: 'Settings' }).check();
  await expect(button(page, 'Set yield fee')).toHaveAccessibleDescription(
    'Only the admin can do this.',
  );
  await app.switchTo(world.accounts.admin);
  await page.getByRole('textbox', { name: 'Yield fee' }).fill('12.5');
  await button(page, 'Set yield fee').click();
  await app.confirm('Set the yield fee to 12.5%');
  const treasury = await world.newAccount();
  await page.getByLabel('New treasury').fill(treasury.address);
  await button(page, 'Change treasury').click();
  await app.confirm(treasury.address);
  await button(page, 'Withdraw XLM fees').click();
  await app.confirm('99 XLM');
  expect(await world.balance(XLM, treasury)).toBe(10_099n * UNIT);
  await button(page, 'Pause commitments').click();
  await app.confirm();

  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Commitments' })
    .click();
  await page.getByLabel('Amount').fill('100');
  await expect(page.getByText('The protocol keeps 12.5% of yield above 1 XLM.')).toBeVisible();
  await expect(button(page, 'Commit 100 XLM')).toHaveAccessibleDescription(
    'New commitments are paused for now.',
  );
  const { admin } = world.accounts;
  await world.send(admin, rig.contract.unpause({ admin: admin.address }));
  await expect(button(page, 'Commit 100 XLM')).toBeEnabled();
});
