// The site at each point of an upgrade from release 1, and what it says of upgrades on the way.
import { readWasm } from '#cli/package-files.ts';
import { ownContracts } from '#client/access/contracts.ts';
import { proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { installUpgrade, proposeUpgrades, skipNotice } from '#testing/releases/deployment.ts';
import { poolsIn } from '../../contracts/tests/markets/pools.ts';
import { audit } from '../support/audit.ts';
import { expect, test } from '../support/test.ts';
import { button, card, pick } from './locators.ts';

test.use({ recorded: { release: 1, stage: 'used' }, keeper: true });

/** Of the recording: open, with a proposal standing, and a price pool that nobody has resolved. */
const [OPEN, PROPOSED, UNREAD] = [0n, 5n, 13n];

test('the site offers only what the installed code can do, and warns of each upgrade @long', async ({
  page,
  app,
  world,
}) => {
  const { admin, user1 } = world.accounts;
  const main = page.getByRole('main');
  const pools = poolsIn(world);
  const row = (table, text) =>
    page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: text });

  async function stake(...review) {
    await app.open(`/markets/${OPEN}`, user1);
    await pick(page, 'Red');
    await page.getByLabel('Amount').fill('1');
    await button(page, 'Stake').click();
    await app.confirm(...review);
  }

  /** The pages that depend on a version: each shows its data, and its new controls or none. */
  async function expectOffered({ markets, access }) {
    await app.open('/markets/new', admin);
    await expect(page.getByLabel('Staking closes')).toBeVisible();
    await app.loaded();
    await expect(page.getByLabel('Answer due by')).toBeVisible({ visible: markets });
    await page.goto('/admin?tab=pools');
    await expect(card(page, 'Pools to resolve')).toContainText('Has it ended with no answer?');
    await expect(page.getByRole('tab', { name: 'Hiding' })).toBeVisible({ visible: access });
    await card(page, 'Proposed outcomes').getByRole('link', { name: 'Check' }).click();
    await expect(button(page, 'Cancel pool')).toBeVisible();
    await expect(button(page, 'Challenge the outcome')).toBeVisible({ visible: markets });
    await page.getByRole('tab', { name: 'Upgrades' }).click();
    await expect(row('Installed code', 'markets')).toContainText(
      markets ? 'Matches this site' : 'An earlier release',
    );
    await expect(button(page, 'Seal for good')).toBeVisible({ visible: access });
    await expect(page.getByText('does not know the code')).toBeHidden();
    await app.open(`/markets/${PROPOSED}`, user1);
    await expect(button(page, 'Dispute')).toBeEnabled();
    await expect(page.getByLabel('Note')).toBeVisible({ visible: markets });
    await page.goto('/markets?q=boat');
    await expect(main).toContainText(/1 pool found.*Which boat wins/);
    await expect(main).not.toContainText('cannot be shown');
  }

  await expect.poll(async () => (await pools.get(UNREAD)).phase).toBe('Resolved');
  await expectOffered({ markets: false, access: false });

  const wasm = readWasm('markets');
  const markets = ownContracts(world.config).find(({ name }) => name === 'markets');
  await world.send(admin, uploadCall(wasm));
  await world.send(
    admin,
    proposeUpgradeIntent(world.chain, admin.address, markets, wasmHashOf(wasm)),
  );
  await stake('An upgrade is under notice.', 'New code for pools');
  await page.goto('/admin?tab=health');
  await expect(card(page, 'Proposed code')).toContainText(/markets\s*Under notice/);
  await skipNotice(world);
  await expect(card(page, 'Proposed code')).toContainText(/markets\s*Can be installed now/);
  await stake('An upgrade can be installed at any moment.');

  await page.goto('/markets/new');
  await expect(page.getByLabel('Staking closes')).toBeVisible();
  await installUpgrade(world, 'markets');
  await expect(page.getByLabel('Answer due by'), 'an open page follows').toBeVisible();
  await expectOffered({ markets: true, access: false });

  // New code for access could replace any contract, so it is named in a tip's review too.
  await proposeUpgrades(world, ['access']);
  await app.open('/creators', admin);
  await page.getByRole('article').getByRole('link').first().click();
  await page.getByRole('tab', { name: 'Tip' }).click();
  await page.getByLabel('Amount').fill('1');
  await button(page, 'Send tip').click();
  await app.confirm('at any moment', 'New code for access');
  await installUpgrade(world, 'access');
  await expectOffered({ markets: true, access: true });

  await app.open('/admin?tab=upgrades', admin);
  for (const [name, state] of [
    ['markets', 'Possible through access'],
    ['access', 'Sealed'],
  ]) {
    await page.getByLabel('Give up upgrades of').selectOption(name);
    await button(page, 'Seal for good').click();
    await app.confirm(`Seal ${name} for good`, 'never be upgraded');
    await expect(row('Installed code', 'markets')).toContainText(state);
  }
  expect(await world.read(world.chain.access.is_sealed({ contract: markets.address }))).toBe(true);
  await expect(row('Installed code', 'keys')).toContainText('Possible');
  await expect(page.getByRole('option', { name: 'markets' })).toHaveCount(0);
  await audit(page, 'sealed contracts');
});
