// With no keeper, everything is archived in the end: records, instances and code.
import { readLifetimes } from '#client/ledger/lifetimes.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { expect, test } from './support/test.ts';

test('after 1,000 idle days a user sells, claims and settles, told the cost of restoring first @money @long', async ({
  page,
  app,
  world,
  user,
}) => {
  const { poolId, commitmentId } = await fillContracts(world, user);
  await world.skip(1000 * 86_400);
  const states = (await readLifetimes(world.chain)).map(({ state }) => state);
  expect(new Set(states)).toEqual(new Set(['archived']));

  /** The wallet must gain `payout`, less a fee that is no more than the review said. */
  async function takeOut(button: string, payout: bigint) {
    const before = await world.balance(world.tokens.XLM, user);
    await page.getByRole('main').getByRole('button', { name: button, exact: true }).click();
    const notice = app.dialog.getByRole('status').filter({ hasText: 'restores archived data' });
    const [, stated] = /up to ([\d.]+) XLM/.exec(await notice.innerText())!;
    await app.confirm(`${Number(payout) / Number(XLM)} XLM`);
    const fee = before + payout - (await world.balance(world.tokens.XLM, user));
    // An ordinary fee is hundredths of an XLM; this one holds the rent of the contract's code.
    expect(fee).toBeGreaterThan(XLM);
    expect(Number(fee) / Number(XLM)).toBeLessThanOrEqual(Number(stated));
  }

  await app.open('/creators/lighthouse?action=sell', user);
  await page.getByLabel('Keys to sell').fill('3');
  await takeOut('Sell 3 keys', (3135n * XLM) / 1000n);
  await app.open(`/markets/${poolId}`, user);
  await takeOut('Claim winnings', 97n * XLM);
  await app.open(`/commitments/${commitmentId}`, user);
  await takeOut('Settle', 200n * XLM);
});
