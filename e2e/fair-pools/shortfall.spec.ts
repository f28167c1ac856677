import { DAY, HOUR } from '#client/markets/limits.ts';
import { allowClawback, clawBack } from '#testing/clawback.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { poolsIn } from '../../contracts/tests/markets/pools.ts';
import { audit } from '../support/audit.ts';
import { expect, test } from '../support/test.ts';
import { button } from './locators.ts';

test('a contract that is short of a token says so wherever that money is shown, and lets it out @long', async ({
  page,
  app,
  world,
}) => {
  const pools = poolsIn(world);
  const { keys, markets, commitments, donations } = world.chain;
  const { user2 } = world.accounts;
  const token = world.tokens.USDC;
  await allowClawback(world);
  const user = await world.newAccount({ USDC: 1000n * XLM });
  const owner = user.address;
  const open = await pools.create({ token, end_time: (await world.now()) + DAY });
  const proposed = await pools.create({ token, dispute_window: DAY });
  await pools.stake(user, proposed, 1, XLM);
  await world.skip(HOUR);
  await pools.resolve(proposed, 0);
  const cancelled = await pools.create({ token });
  await pools.stake(user, open, 1, 300n * XLM);
  await pools.stake(user, cancelled, 1, 6n * XLM);
  await pools.cancel(cancelled);
  const rules = {
    duration_days: 1,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const { result: commitment } = await world.send(
    user,
    commitments.create_commitment({ owner, amount: 50n * XLM, asset_address: token, rules }),
  );
  await world.send(user, keys.register_creator({ creator: owner, handle: 'tipped' }));
  await world.send(
    user2,
    donations.donate({ donor: user2.address, recipient: owner, token, amount: 9n * XLM }),
  );
  await clawBack(world, markets.address, 100n * XLM);
  await clawBack(world, commitments.address, 20n * XLM);
  await clawBack(world, donations.address, 3n * XLM);

  const main = page.getByRole('main');
  const inMarkets = 'The pools contract holds 100 USDC less than it owes.';
  const inCommitments = 'The commitments contract holds 20 USDC less than it owes.';
  const inDonations = 'The tips contract holds 3 USDC less than it owes.';
  await app.open('/admin?tab=commitments&view=settings', user);
  await expect(main).toContainText(inCommitments);
  for (const [path, notices] of Object.entries({
    '/': [inMarkets],
    '/markets': [inMarkets],
    '/portfolio': [inMarkets, inCommitments, inDonations],
    [`/commitments/${commitment}`]: [inCommitments],
    '/creators/tipped/manage': [inDonations],
    [`/admin?tab=pools&pool=${open}`]: [inMarkets],
  })) {
    await page.goto(path);
    for (const notice of notices) await expect(main, path).toContainText(notice);
  }

  const short = /short of this token/;
  for (const [path, notice, action] of [
    ['/commitments', inCommitments, 'Commit'],
    ['/creators/tipped?action=tip', inDonations, 'Send tip'],
  ]) {
    await page.goto(path);
    await page.getByLabel('Token', { exact: true }).selectOption('USDC');
    await expect(main).toContainText(notice);
    await expect(button(page, action)).toHaveAccessibleDescription(short);
  }
  await page.goto(`/markets/${open}`);
  await expect(button(page, 'Stake')).toHaveAccessibleDescription(short);
  await audit(page, 'a pool in a token that is short');
  await page.goto(`/markets/${proposed}`);
  await expect(button(page, 'Dispute')).toHaveAccessibleDescription(/Ask the admin to challenge/);
  await page.goto(`/markets/${cancelled}`);
  await expect(main).toContainText(inMarkets);
  await button(page, 'Claim refund').click();
  await app.confirm(/Comes to your wallet\s*6 USDC/);

  await world.mint(token, markets.address, 100n * XLM);
  await page.goto(`/markets/${open}`);
  await app.loaded();
  await expect(button(page, 'Stake')).toHaveAccessibleDescription('Pick an outcome.');
  await expect(main).not.toContainText('less than it owes');
});
