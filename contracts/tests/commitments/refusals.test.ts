import { describe, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { bind } from '#client/calls/contract.ts';
import { allocationRoom } from '#client/commitments/formulas.ts';
import { eligibleVaults, readListedVaults } from '#client/commitments/reads.ts';
import { commitmentsSpec } from '#client/generated/commitments.ts';
import { vaultSpec } from '#client/sandbox/generated/vault.ts';
import { AMOUNT } from '#testing/commitments.ts';
import { expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { admin, allocator, operator, user1, user2 } = world.accounts;
const { XLM, USDC } = world.tokens;
const vault = world.config.vaults.XLM;

test('the published error numbers hold, and each error has a sentence of its own', () => {
  const errors = Object.entries(commitmentsSpec.errors);
  expect(
    errors.filter(([code]) => Number(code) < 20).map(([code, [name]]) => `${code} ${name}`),
  ).toEqual([
    '1 NotFound',
    '2 AlreadySettled',
    '3 NotExpired',
    '4 Unauthorized',
    '5 InvalidRules',
    '6 InsufficientBalance',
    '7 TransferFailed',
    '8 InvalidAmount',
    '9 AssetNotFound',
  ]);
  expect(new Set(errors.map(([, [, sentence]]) => sentence)).size).toBe(errors.length);
});

describe('creating', () => {
  test.each([
    { duration_days: 0 },
    { duration_days: 1096 },
    { commitment_type: 'safe', max_loss_percent: 11 },
    { commitment_type: 'balanced', max_loss_percent: 31 },
    { commitment_type: 'aggressive', max_loss_percent: 101 },
    { commitment_type: 'Safe' },
    { commitment_type: 'x'.repeat(5000) },
    { early_exit_penalty: 101 },
    { min_fee_threshold: -1n },
    { min_fee_threshold: 10_001n },
  ])('refuses rules out of range, case %#', (rules) =>
    expectRefusal(rig.commit(user1, rules), 'InvalidRules'),
  );

  test.each([
    { duration_days: 1, max_loss_percent: 0, early_exit_penalty: 0, min_fee_threshold: 0n },
    { duration_days: 1095, early_exit_penalty: 100, min_fee_threshold: 10_000n },
    { commitment_type: 'balanced', max_loss_percent: 30 },
    { commitment_type: 'aggressive', max_loss_percent: 100 },
  ])('accepts rules at their limits, case %#', async (rules) => {
    expect((await rig.stored(await rig.commit(user1, rules))).rules).toMatchObject(rules);
  });

  test('needs a positive amount that the owner holds, in a listed token', async () => {
    await expectRefusal(rig.commit(user1, { amount: 0n }), 'InvalidAmount');
    await expectRefusal(rig.commit(user1, { amount: -1n }), 'InvalidAmount');
    const amount = (await world.balance(USDC, user1)) + 1n;
    await expectRefusal(rig.commit(user1, { token: USDC, amount }), 'InsufficientBalance');
    await expectRefusal(rig.commit(operator, { token: USDC }), 'TransferFailed');
    await expectRefusal(rig.commit(user1, { token: vault }), 'AssetNotFound');
  });
});

describe('allocating', () => {
  test('needs the allocator role, which neither owner nor admin has', async () => {
    const id = await rig.commit(user1);
    await rig.allocate(id, vault, 1000n);
    for (const caller of [user1, admin, operator]) {
      await expectRefusal(
        rig.allocate(id, vault, 1000n, caller),
        'Unauthorized',
        'Only an allocator',
      );
      await expectRefusal(rig.deallocate(id, vault, caller), 'Unauthorized', 'Only an allocator');
    }
  });

  test('needs a vault of the same asset that was listed first and still is', async () => {
    const [unlisted, relisted] = [await rig.newVault(), await rig.newVault()];
    const ofUsdc = await rig.newVault(USDC);
    const id = await rig.commit(user1);
    await world.skip(1);
    const late = await rig.newVault();
    await rig.setListed(unlisted, Role.Vault, false);
    await rig.setListed(relisted, Role.Vault, false);
    await rig.setListed(relisted, Role.Vault, true);

    await expectRefusal(rig.allocate(id, unlisted, 1000n), 'VaultNotListed');
    await expectRefusal(rig.allocate(id, late, 1000n), 'VaultListedTooLate');
    await expectRefusal(rig.allocate(id, relisted, 1000n), 'VaultListedTooLate');
    await expectRefusal(rig.allocate(id, ofUsdc, 1000n), 'VaultAssetMismatch');
    const offered = eligibleVaults(await rig.stored(id), await readListedVaults(world.chain));
    expect(offered.map(({ address }) => address)).toEqual([vault]);
  });

  test('stops one unit past the loss limit, which rounds in the owner’s favour', async () => {
    const id = await rig.commit(user1, { amount: AMOUNT + 9n });
    expect(allocationRoom(await rig.stored(id))).toBe(100_000n);
    await expectRefusal(rig.allocate(id, vault, 100_001n), 'LossLimitExceeded');
    await expectRefusal(rig.allocate(id, vault, 2n ** 127n - 1n), 'LossLimitExceeded');
    await expectRefusal(rig.allocate(id, vault, 0n), 'InvalidAmount');
    await expectRefusal(rig.allocate(id, vault, -1n), 'InvalidAmount');
    await rig.allocate(id, vault, 60_000n);
    await rig.allocate(id, vault, 40_000n);
    await expectRefusal(rig.allocate(id, vault, 1n), 'LossLimitExceeded');
  });

  test('finds no new room after a loss', async () => {
    const losing = await rig.newVault();
    const id = await rig.commit(user1);
    await rig.allocate(id, losing, 100_000n);
    await rig.setWorth(losing, XLM, 100_000n, 30_000n);
    await rig.deallocate(id, losing);
    await expectRefusal(rig.allocate(id, vault, 30_001n), 'LossLimitExceeded');
    await rig.allocate(id, vault, 30_000n);
  });

  test('uses at most four vaults at a time, and settles all four at once', async () => {
    const vaults = [vault];
    while (vaults.length < 5) vaults.push(await rig.newVault());
    const id = await rig.commit(user1);
    for (const each of vaults.slice(0, 4)) await rig.allocate(id, each, 1000n);
    await expectRefusal(rig.allocate(id, vaults[4], 1000n), 'TooManyVaults');
    await expectRefusal(rig.deallocate(id, vaults[4]), 'AllocationNotFound');
    await rig.allocate(id, vaults[1], 1000n);
    await rig.deallocate(id, vaults[0]);
    await rig.allocate(id, vaults[4], 1000n);
    await rig.skipToUnlock(id);
    await expectRefusal(rig.allocate(id, vaults[1], 1000n), 'Expired');
    expect((await rig.settle(id)).result).toBe(AMOUNT);
  });

  test('refuses a vault whose share price was inflated by a donation', async () => {
    const inflated = await rig.newFaultyVault(XLM, 0);
    const id = await rig.commit(user1);
    const { address } = user2;
    const firstShare = { assets: 1n, receiver: address, from: address, operator: address };
    await world.send(user2, bind(vaultSpec, inflated).deposit(firstShare));
    // A share now costs 60,000: the deposit would buy one, or none at all.
    await rig.setVaultAssets(inflated, XLM, 119_999n);
    await expectRefusal(rig.allocate(id, inflated, 100_000n), 'SharePriceInflated');
    await expectRefusal(rig.allocate(id, inflated, 50_000n), 'SharePriceInflated');
    // The line is at 99.9% of the deposit.
    await expectRefusal(rig.allocate(id, inflated, 60_091n), 'SharePriceInflated');
    await rig.allocate(id, inflated, 60_090n);
    expect(await rig.liveValue(id)).toBe(AMOUNT - 60n);
  });
});

describe('closing', () => {
  test('is not for a stranger, whatever their role', async () => {
    const id = await rig.commit(user1);
    for (const stranger of [user2, admin, allocator]) {
      await expectRefusal(rig.exit(id, stranger), 'Unauthorized', 'Only the owner');
      await expectRefusal(rig.closeWithoutVaults(id, stranger), 'Unauthorized', 'Only the owner');
      const free = contract.exit_without_penalty({
        commitment_id: id,
        caller: stranger.address,
        redeem_shares: true,
      });
      await expectRefusal(world.send(stranger, free), 'Unauthorized', 'Only the owner');
    }
  });

  test('settles neither early nor twice', async () => {
    const id = await rig.commit(user1);
    await world.skipTo((await rig.stored(id)).expires_at - 1n);
    await expectRefusal(rig.settle(id), 'NotExpired');
    await world.skip(1);
    const settle = contract.settle({ commitment_id: id });
    const [first, second] = await world.sendTogether([
      [user1, settle],
      [user2, settle],
    ]);
    expect(first.value.result).toBe(AMOUNT);
    expect(second.reason.variant).toBe('AlreadySettled');
    await expectRefusal(rig.settle(id), 'AlreadySettled');
    await expectRefusal(rig.exit(id, user1), 'AlreadySettled');
    await expectRefusal(rig.closeWithoutVaults(id, user1), 'AlreadySettled');
    await expectRefusal(rig.allocate(id, vault, 1000n), 'AlreadySettled');
  });

  test.each(['', '0'.repeat(64), 'f'.repeat(5000)])(
    'knows no id that was never made, case %#',
    async (id) => {
      await expectRefusal(rig.settle(id), 'NotFound');
      await expectRefusal(rig.liveValue(id), 'NotFound');
    },
  );
});

test('only the admin changes settings, within their limits', async () => {
  const settings = ({ address }, yield_fee_bps, treasury) => [
    contract.set_yield_fee({ admin: address, yield_fee_bps }),
    contract.set_treasury({ admin: address, treasury }),
    contract.pause({ admin: address }),
    contract.unpause({ admin: address }),
  ];
  for (const call of settings(allocator, 0, allocator.address)) {
    await expectRefusal(world.send(allocator, call), 'Unauthorized');
  }
  const [tooHigh, itself] = settings(admin, 2001, contract.address);
  await expectRefusal(world.send(admin, tooHigh), 'YieldFeeTooHigh');
  await expectRefusal(world.send(admin, itself), 'InvalidTreasury');
});

test('naming an account is not enough: it must sign', async () => {
  const commitment_id = await rig.commit(user1, { early_exit_penalty: 0 });
  await rig.allocate(commitment_id, vault, 1000n);
  const move = { caller: allocator.address, commitment_id, target_pool: vault };
  const calls = [
    rig.createCall(user1),
    contract.early_exit({ commitment_id, caller: user1.address }),
    contract.close_without_vaults({ commitment_id, caller: user1.address }),
    contract.exit_without_penalty({ commitment_id, caller: user1.address, redeem_shares: true }),
    contract.allocate({ ...move, amount: 1000n }),
    contract.deallocate(move),
    contract.set_yield_fee({ admin: admin.address, yield_fee_bps: 0 }),
    contract.set_treasury({ admin: admin.address, treasury: user2.address }),
    contract.pause({ admin: admin.address }),
    contract.unpause({ admin: admin.address }),
  ];
  for (const call of calls)
    expect(await world.lacksSignature(user2, call), call.target.method).toBe(true);
});
