// Roles, listings, upgrades and health on /admin, and the banners that tell users about the contracts.
import type { Page } from '@playwright/test';
import { readWasm } from '#cli/package-files.ts';
import { Role } from '#client/access/roles.ts';
import { contractAddress, uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { readInstance } from '#client/ledger/instances.ts';
import { readLifetime } from '#client/ledger/lifetimes.ts';
import { fillContracts } from '#testing/fill-contracts.ts';
import { laterRelease } from '#testing/later-release.ts';
import { audit } from './support/audit.ts';
import { expect, test } from './support/test.ts';

const DAY = 86_400;

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('main').getByRole('button', { name });
const row = (page: Page, table: string, text: string) =>
  page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: text });
const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const showArchival = (page: Page) => page.getByRole('radio', { name: 'Time to archival' }).click();
/** Every button in the open tab that would change something. */
const controls = (page: Page) =>
  page.getByRole('tabpanel').getByRole('button', { name: /^(?!Copy)/ });

test('only the admin is offered changes to roles, listings and code', async ({
  page,
  app,
  world,
}) => {
  const tabs = { Roles: 'Operators', Listings: 'Tokens', Upgrades: 'Installed code' };
  async function expectControls(isOffered: boolean) {
    for (const [tab, table] of Object.entries(tabs)) {
      await openTab(page, tab);
      await expect(page.getByRole('table', { name: table })).toBeVisible();
      await expect(controls(page).first()).toBeVisible({ visible: isOffered });
    }
  }

  await app.open('/admin');
  await expectControls(false);
  await app.connect(world.accounts.operator);
  await expect(page.getByText('You are connected as')).toContainText('operator');
  await expectControls(false);
  await app.switchTo(world.accounts.admin);
  await expectControls(true);
});

test('the admin appoints and removes an operator, and delists and lists a token', async ({
  page,
  app,
  world,
  user,
}) => {
  const holds = (address: string, role: Role) =>
    world.read(world.chain.access.has_role({ user: address, role }));
  await app.open('/admin?tab=roles', world.accounts.admin);
  await page.getByLabel('New operator').fill(user.address);
  await page.keyboard.press('Enter');
  await app.confirm('Appoint an operator', user.address);
  expect(await holds(user.address, Role.Operator)).toBe(true);
  await button(page, `Remove ${user.address.slice(0, 4)}…${user.address.slice(-4)}`).click();
  await app.confirm('Remove an operator');
  expect(await holds(user.address, Role.Operator)).toBe(false);

  await openTab(page, 'Listings');
  await button(page, /^Delist BTC$/).click();
  await app.confirm('Money that is already in can still be taken out');
  await expect(row(page, 'Tokens', 'BTC')).toBeHidden();
  const field = page.getByLabel('New token');
  for (const [address, verdict] of [
    [world.tokens.USDC, 'This token is already in the list.'],
    [world.chain.donations.address, 'Nothing at this address answers as a token.'],
  ]) {
    await field.fill(address!);
    await expect(page.getByText(verdict!)).toBeVisible();
    await expect(button(page, 'List token')).toBeDisabled();
  }
  await field.fill(world.tokens.BTC);
  await expect(page.getByText('BTC, with 8 decimals.')).toBeVisible();
  await button(page, 'List token').click();
  await app.confirm(world.tokens.BTC);
  await expect(row(page, 'Tokens', 'BTC')).toBeVisible();
});

test('an upgrade is announced to users, can be cancelled, and is installed by anyone @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const { admin } = world.accounts;
  const wasm = laterRelease('donations');
  await world.send(admin, uploadCall(wasm));
  const field = page.getByLabel('Hash of the new code');
  const banner = page.getByRole('status').filter({ hasText: 'new code for the tips contract' });
  async function propose() {
    await field.fill(wasmHashOf(wasm));
    await button(page, 'Propose upgrade').click();
    await app.confirm('Propose an upgrade of donations', wasmHashOf(wasm));
    await expect(banner).toBeVisible();
  }

  await app.open('/admin?tab=upgrades', admin);
  await page.getByRole('combobox', { name: 'Contract' }).selectOption('donations');
  await field.fill('0'.repeat(64));
  await expect(page.getByText('No code with this hash has been uploaded')).toBeVisible();
  await field.fill(wasmHashOf(readWasm('keys')));
  await expect(page.getByText('This is not a later version of donations')).toBeVisible();
  await propose();
  await button(page, 'Cancel the upgrade of donations').click();
  await app.confirm();
  await expect(banner).toBeHidden();
  await propose();

  await app.open('/', user);
  await banner.getByRole('link', { name: 'See the details' }).click();
  await expect(row(page, 'Pending upgrades', 'donations')).toContainText('Under notice');
  await expect(controls(page)).toHaveCount(0);
  await world.skip(2 * DAY);
  await expect(banner).toContainText('at any moment');
  await audit(page, 'the banner for a pending upgrade');
  await button(page, 'Install the upgrade of donations').click();
  await app.confirm();
  expect(await readInstance(world.chain, world.chain.donations.address)).toMatchObject({
    wasmHash: wasmHashOf(wasm),
  });
  await expect(banner).toBeHidden();
  await expect(page.getByText('does not know the code of the tips contract')).toBeVisible();
  await expect(row(page, 'Installed code', 'donations')).toContainText('Unknown to this site');
  await audit(page, 'the banner for unknown code');

  await app.switchTo(admin);
  await page.getByRole('combobox', { name: 'Contract' }).selectOption('donations');
  await field.fill(wasmHashOf(readWasm('donations')));
  await expect(
    page.getByText('it is the older version 2, and version 3 is installed'),
  ).toBeVisible();
  await expect(button(page, 'Propose upgrade')).toBeDisabled();
});

test('a contract that is not on the network is named on every page', async ({
  page,
  app,
  world,
}) => {
  const { config, chain, accounts } = world;
  const keys = contractAddress(chain.passphrase, { deployer: accounts.admin.address, label: '' });
  const json = { ...config, contracts: { ...config.contracts, keys } };
  await page.route('/config.json', (route) => route.fulfill({ json }));
  await app.open('/prices');
  await expect(page.getByRole('alert')).toContainText('The keys contract cannot be found');
  await app.open('/admin?tab=health');
  await expect(row(page, 'Solvency', 'keys')).toContainText('Cannot be read');
  await expect(row(page, 'Solvency', 'markets')).toContainText('Covered');
  await showArchival(page);
  await expect(row(page, 'Time to archival', 'keys')).toContainText('Not found');
  await audit(page, 'the banner for a missing contract');
});

test('health shows what is owed, and anyone can extend or restore a contract @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const { chain, accounts } = world;
  await app.open('/admin?tab=health', user);
  await fillContracts(world, accounts.user1);
  await expect(row(page, 'Solvency', 'markets')).toContainText(/100 XLM.*100 XLM.*Covered/);
  await expect(row(page, 'Solvency', 'commitments')).toContainText(/180 XLM.*180 XLM.*Covered/);
  for (const [symbol, amount] of [
    ['USDC', 70_000_000n],
    ['BTC', 700_000_000n],
  ] as const) {
    // Sent by mistake, so it is held and not owed.
    await world.mint(world.tokens[symbol], chain.markets.address, amount);
    await page.getByRole('combobox', { name: 'Token' }).selectOption(symbol);
    await expect(row(page, 'Solvency', 'markets')).toContainText(
      new RegExp(`7 ${symbol}.*0 ${symbol}`),
    );
  }
  await page.reload();
  await expect(row(page, 'Solvency', 'markets')).toContainText('7 BTC');

  await showArchival(page);
  await button(page, 'Extend access').click();
  await app.confirm('Keep access on the ledger for 179 days');
  await expect(row(page, 'Time to archival', 'access')).toContainText('179 days');
  await expect(button(page, 'Extend access')).toBeDisabled();

  await world.skip(170 * DAY);
  await expect(row(page, 'Time to archival', 'access')).toContainText('9 days');
  await expect(row(page, 'Time to archival', 'keys')).toContainText('Archived');
  await button(page, 'Restore keys').click();
  await app.confirm('Restore keys from the archive');
  await expect(row(page, 'Time to archival', 'keys')).toContainText('120 days');
  expect(await readLifetime(chain, { name: 'keys', address: chain.keys.address })).toMatchObject({
    state: 'live',
  });
});

test('the admin role moves when the successor accepts it @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const { admin } = world.accounts;
  async function offer() {
    await page.getByLabel('New admin').fill(user.address);
    await button(page, 'Offer the role').click();
    await app.confirm(user.address, 'you cannot take it back');
  }
  await app.open('/admin?tab=roles', admin);
  await offer();
  await button(page, 'Withdraw the offer').click();
  await app.confirm();
  await offer();

  await app.switchTo(user);
  await expect(controls(page)).toHaveText(['Accept the role']);
  await controls(page).click();
  await app.confirm('Become the admin');
  await expect(button(page, 'Appoint operator')).toBeVisible();
  expect(await world.read(world.chain.access.get_admin())).toBe(user.address);

  await app.switchTo(admin);
  await expect(page.getByText('This account holds no role.')).toBeVisible();
  await expect(controls(page)).toHaveCount(0);
});
