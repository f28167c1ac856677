// What each role's powers add up to outside pools. docs/trust.md names these tests by their titles.
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { allowClawback, clawBack } from '#testing/clawback.ts';
import { AMOUNT, CommitmentsRig } from '#testing/commitments.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { freezeUsdc } from '#testing/freeze.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { frozenClock, verdict } from '../markets/pools.ts';

let world: RunningWorld;
let access, keys, markets, commitments, donations, admin, user1, user2;

beforeEach(async () => {
  world = await startWorld(frozenClock);
  ({ access, keys, markets, commitments, donations } = world.chain);
  ({ admin, user1, user2 } = world.accounts);
});
afterEach(() => world.stop());

const byAdmin = (make, args = {}) => world.send(admin, make({ admin: admin.address, ...args }));
const resultOf = async (signer, call) => (await world.send(signer, call)).result;

test('with a vault of its own, the admin takes the loss limit of later commitments and no more', async () => {
  const rig = new CommitmentsRig(world);
  const earlier = await rig.commit(user1);
  await world.skip(5);
  const vault = await rig.newVault();
  const later = await rig.commit(user1);
  await byAdmin(access.assign_role, { user: admin.address, role: Role.Allocator });

  const atRisk = AMOUNT / 10n;
  expect(await verdict(rig.allocate(earlier, vault, 1n, admin))).toBe('VaultListedTooLate');
  expect(await verdict(rig.allocate(later, vault, atRisk + 1n, admin))).toBe('LossLimitExceeded');
  await rig.allocate(later, vault, atRisk, admin);
  await rig.setVaultAssets(vault, world.tokens.XLM, 0n);
  await rig.deallocate(later, vault, admin);
  expect(await verdict(rig.allocate(later, vault, 1n, admin))).toBe('LossLimitExceeded');
  await rig.skipToUnlock(later);
  expect((await rig.settle(later)).result).toBe(AMOUNT - atRisk);
  expect((await rig.settle(earlier)).result).toBe(AMOUNT);
});

test('with every role and every setting at its worst, keys, tips, winnings and commitments pay in full', async () => {
  const {
    creator,
    poolId: pool_id,
    commitmentId: commitment_id,
  } = await fillContracts(world, user1);
  const [token, self] = [world.tokens.XLM, admin.address];
  for (const role of [Role.Operator, Role.Allocator]) {
    await byAdmin(access.assign_role, { user: self, role });
  }
  await byAdmin(access.revoke_role, { user: token, role: Role.Token });
  await byAdmin(access.revoke_role, { user: world.config.vaults.XLM, role: Role.Vault });
  for (const contract of [keys, markets, commitments, donations]) await byAdmin(contract.pause);
  await byAdmin(keys.set_key_price, { price: 1n });
  await byAdmin(keys.set_curve_slope, { slope: 0n });
  await byAdmin(keys.set_trade_fee, { trade_fee_bps: 10_000 });
  await byAdmin(keys.set_protocol_fee_recipient, { recipient: self });
  await byAdmin(markets.set_fee_bps, { fee_bps: 10_000 });
  await byAdmin(markets.archive_event, { market_id: pool_id });
  await byAdmin(commitments.set_yield_fee, { yield_fee_bps: 2000 });
  for (const contract of [markets, commitments]) {
    await byAdmin(contract.set_treasury, { treasury: self });
  }
  for (const subject of [
    { tag: 'Pool', values: [pool_id] },
    { tag: 'Creator', values: [creator] },
  ]) {
    await world.send(admin, access.set_hidden({ operator: self, subject, hidden: true }));
  }

  // The fees are the admin's: a fifth of 5% of 3.3 XLM, and 3% of a pot of 100.
  expect([
    await resultOf(admin, keys.withdraw_protocol_fees()),
    await resultOf(admin, markets.withdraw_fees({ token })),
    await resultOf(admin, commitments.withdraw_fees({ token })),
  ]).toEqual([330_000n, 3n * XLM, 0n]);
  await world.skip(24 * 3600);
  const sale = { creator, seller: user1.address, quantity: 3, min_total: 0n };
  expect({
    keys: (await resultOf(user1, keys.sell_keys(sale))).total_amount,
    earnings: await resultOf(user2, keys.withdraw_creator_fees({ creator })),
    tips: await resultOf(user2, donations.withdraw({ recipient: creator, token })),
    winnings: await resultOf(user1, markets.claim_winnings({ user: user1.address, pool_id })),
    commitment: await resultOf(user1, commitments.settle({ commitment_id })),
  }).toEqual({
    keys: 31_350_000n,
    earnings: 2n * 1_320_000n,
    tips: 5n * XLM,
    winnings: 97n * XLM,
    commitment: 200n * XLM,
  });
});

test('the admin takes up to half of the fee on keys that are already out', async () => {
  const creator = user2.address;
  const order = { creator, quantity: 1, max_total: 10n * XLM };
  await world.send(user2, keys.launch_creator({ ...order, handle: 'harbour', curve: 'Flat' }));
  const split = (protocol_bps) =>
    byAdmin(keys.set_fee_config, { protocol_bps, creator_bps: 10_000 - protocol_bps });
  expect(await verdict(split(5001))).toBe('ProtocolFeeExceedsCap');
  await split(5000);
  expect(await resultOf(user1, keys.buy_keys({ ...order, buyer: user1.address }))).toEqual({
    price: XLM,
    creator_fee: 250_000n,
    protocol_fee: 250_000n,
    total_amount: 10_500_000n,
  });
});

test('the admin changes the terms of a first buy after its review, but only within its limit', async () => {
  const creator = user2.address;
  await world.send(user2, keys.register_creator({ creator, handle: 'harbour' }));
  const buy = keys.buy_keys({ creator, buyer: user1.address, quantity: 1, max_total: 11_000_000n });
  const tooDear = await world.prepare(user1, buy);
  await byAdmin(keys.set_key_price, { price: 2n * XLM });
  expect(await verdict(world.submit(user1, tooDear))).toBe('SlippageExceeded');

  await byAdmin(keys.set_key_price, { price: XLM });
  const reviewed = await world.prepare(user1, buy);
  await byAdmin(keys.set_key_price, { price: XLM / 2n });
  await byAdmin(keys.set_trade_fee, { trade_fee_bps: 10_000 });
  expect((await world.submit(user1, reviewed)).result.total_amount).toBe(XLM);
  const sale = keys.sell_keys({ creator, seller: user1.address, quantity: 1, min_total: 0n });
  expect((await resultOf(user1, sale)).total_amount).toBe(0n);
});

test('an issuer freezes or claws back its asset inside a contract, and touches no other', async () => {
  await allowClawback(world);
  const { XLM: native, USDC } = world.tokens;
  const tip = (donor, { address: recipient }, token) =>
    world.send(donor, donations.donate({ donor: donor.address, recipient, token, amount: 100n }));
  const withdraw = (recipient, token) =>
    resultOf(recipient, donations.withdraw({ recipient: recipient.address, token }));
  await tip(user1, user2, USDC);
  await tip(user2, user1, USDC);
  await tip(user1, user2, native);

  await freezeUsdc(world, donations.address, true);
  expect(await verdict(withdraw(user1, USDC))).toBe('TransferFailed');
  await freezeUsdc(world, donations.address, false);
  await clawBack(world, donations.address, 1n);
  expect(await withdraw(user1, USDC)).toBe(100n);
  expect(await verdict(withdraw(user2, USDC))).toBe('TransferFailed');
  expect(await withdraw(user2, native)).toBe(100n);
});
