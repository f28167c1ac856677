import { CommitmentsRig } from '#testing/commitments.ts';
import { audit } from './support/audit.ts';
import { expect, test } from './support/test.ts';

const UNIT = 10_000_000n;

test('an owner mints and transfers, and the new holder attests and settles @money', async ({
  page,
  app,
  world,
  user,
}) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const rig = new CommitmentsRig(world);
  const token = world.tokens.BTC;
  const [vault, holder] = [await rig.newVault(token), await world.newAccount()];
  await world.mint(token, user.address, 100n * UNIT);
  const id = await rig.commit(user, { token, amount: 100n * UNIT, min_fee_threshold: UNIT });
  await rig.allocate(id, vault, 10n * UNIT);

  await app.open(`/commitments/${id}`, user);
  await button('Mint receipt').click();
  await app.confirm('whoever holds the receipt owns the commitment');
  await expect(page.getByRole('heading', { name: /^Receipt #\d+/ })).toBeVisible();

  await page.getByLabel('New holder').fill(world.chain.markets.address);
  await button('Transfer').click();
  await expect(app.dialog).toContainText('this site’s markets contract');
  await page.keyboard.press('Escape');
  await page.getByLabel('New holder').fill(holder.address);
  await audit(page);
  await button('Transfer').click();
  await app.confirm(
    /Leaves your wallet\s*The whole commitment/,
    'worth 10 BTC',
    'a floor of 9 BTC',
    `only ${holder.address} can close it`,
  );
  await expect(button('Exit early')).toBeDisabled();
  await expect(page.getByRole('table', { name: 'Holders' }).getByRole('row')).toContainText([
    'Holder',
    holder.address.slice(-4),
    user.address.slice(-4),
  ]);

  await world.mint(token, vault, UNIT / 2n + 1n);
  await app.switchTo(holder);
  await button('Attest').click();
  await app.confirm('It moves no money');
  await expect(page.getByText('Never', { exact: true })).toBeHidden();

  await page.getByRole('link', { name: 'Commitments' }).last().click();
  await page
    .getByRole('link', { name: /10(\.05)? BTC/ })
    .first()
    .waitFor();
  await page.mouse.wheel(0, 5000);
  await expect(page.getByRole('row', { name: vault.slice(-4) })).toContainText(/BTC\+(5|4\.99)%/);

  await rig.skipToUnlock(id);
  await page.goto(`/commitments/${id}`);
  await button('Settle').click();
  await app.confirm('Settle commitment');
  await expect(page.getByText('it can no longer be transferred')).toBeVisible();
  expect(await world.balance(token, holder)).toBe(100n * UNIT + UNIT / 2n);
  expect(await world.balance(token, user)).toBe(0n);
});
