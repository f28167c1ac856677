import { expect, test } from 'vitest';
import { readCommitment, readOwnerCommitments } from '#client/commitments/reads.ts';
import { HostError } from '#client/errors/errors.ts';
import { AMOUNT } from '#testing/commitments.ts';
import { expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { user1, user2 } = world.accounts;
const { XLM } = world.tokens;
const honest = world.config.vaults.XLM;

/** An unlocked commitment with 40,000 in an honest vault and 60,000 in one that then goes wrong. */
async function caughtBy(fault) {
  const faulty = await rig.newFaultyVault();
  const id = await rig.commit(user1);
  await rig.allocate(id, faulty, 60_000n);
  await rig.allocate(id, honest, 40_000n);
  await rig.setFault(faulty, fault);
  await rig.skipToUnlock(id);
  return { id, faulty };
}

test('a vault that traps holds up only its own shares', async () => {
  const { id, faulty } = await caughtBy('Trap');
  expect(await rig.liveValue(id)).toBe(AMOUNT);
  await expectRefusal(rig.deallocate(id, faulty), 'VaultFailed');
  expect((await rig.settle(id)).result).toBe(940_000n);
  await expectRefusal(rig.collect(id, faulty), 'VaultFailed');
  await rig.setFault(faulty, 'Honest');
  expect((await rig.collect(id, faulty)).result).toBe(60_000n);
});

test('a vault that burns the whole budget cannot stop closing without vaults, nor the app’s reads', async () => {
  const { id, faulty } = await caughtBy('BurnBudget');
  await expect(rig.settle(id)).rejects.toBeInstanceOf(HostError);
  await expect(rig.liveValue(id)).rejects.toBeInstanceOf(HostError);
  const shown = await readCommitment(world.chain, id);
  expect(shown.allocations.map(({ worth }) => worth)).toEqual([undefined, 40_000n]);
  expect((await readOwnerCommitments(world.chain, user1.address)).items[0]).toEqual(shown);

  expect((await rig.closeWithoutVaults(id, user1)).result).toBe(900_000n);
  expect((await rig.collect(id, honest)).result).toBe(40_000n);
  await rig.setFault(faulty, 'Honest');
  expect((await rig.collect(id, faulty)).result).toBe(60_000n);
  expect(await rig.stored(id)).toMatchObject({
    status: 'settled',
    paid_out: AMOUNT,
    allocations: [],
  });
});

test('a vault that misreports is credited with what balances show', async () => {
  const liar = await rig.newFaultyVault();
  await rig.setFault(liar, 'Misreport');
  const id = await rig.commit(user1);
  await rig.allocate(id, liar, 60_000n);
  expect(await world.read(contract.get_allocations({ commitment_id: id }))).toEqual([
    { target_pool: liar, amount: 60_000n, shares: 60_000n * 10n ** 6n },
  ]);
  expect(await world.read(contract.get_total_value_locked({ asset_address: XLM }))).toBe(AMOUNT);
  expect((await readCommitment(world.chain, id)).allocations[0].worth).toBeUndefined();
  await rig.setWorth(liar, XLM, 60_000n, 10_000n);
  await rig.skipToUnlock(id);
  expect((await rig.settle(id)).result).toBe(950_000n);
});

test('a vault that overreaches gets neither more funds nor another commitment’s shares', async () => {
  const greedy = await rig.newFaultyVault();
  const [mine, theirs] = [await rig.commit(user1), await rig.commit(user2)];
  await rig.allocate(mine, greedy, 10_000n);
  await rig.allocate(theirs, greedy, 90_000n);
  await rig.setFault(greedy, 'Overreach');
  await expectRefusal(rig.allocate(mine, greedy, 10_000n), 'VaultFailed');
  await expectRefusal(rig.deallocate(mine, greedy), 'VaultMisbehaved');
  await expectRefusal(rig.exit(mine, user1), 'VaultMisbehaved');
  expect((await rig.closeWithoutVaults(mine, user1)).result).toBe(940_500n);
  expect(await rig.liveValue(theirs)).toBe(AMOUNT);
});

test('a vault that only says it has redeemed is not taken for one that refused', async () => {
  const { id, faulty } = await caughtBy('Feign');
  await expectRefusal(rig.deallocate(id, faulty), 'VaultMisbehaved');
  await expectRefusal(rig.settle(id), 'VaultMisbehaved');
  expect((await rig.closeWithoutVaults(id, user1)).result).toBe(900_000n);
  await rig.setFault(faulty, 'Honest');
  expect((await rig.collect(id, faulty)).result).toBe(60_000n);
});

test('a vault that is short of liquidity pays what it can, and the rest later', async () => {
  const { id, faulty } = await caughtBy('Illiquid');
  expect((await rig.settle(id)).result).toBe(970_000n);
  expect((await rig.collect(id, faulty)).result).toBe(15_000n);
  await rig.setFault(faulty, 'Honest');
  expect((await rig.collect(id, faulty)).result).toBe(15_000n);
});

test('shares that were found worthless are kept in case the vault recovers', async () => {
  const vault = await rig.newVault();
  const id = await rig.commit(user1);
  await rig.allocate(id, vault, 100_000n);
  await rig.setVaultAssets(vault, XLM, 0n);
  await rig.skipToUnlock(id);
  expect((await rig.settle(id)).result).toBe(900_000n);
  await rig.setWorth(vault, XLM, 100_000n, 120_100n);
  expect((await rig.collect(id, vault)).result).toBe(118_100n);
});

test('an allocation that lands first can fail an exit, but not closing without vaults', async () => {
  const { allocator } = world.accounts;
  const behindAnAllocation = async (close) => {
    const commitment_id = await rig.commit(user1);
    const move = {
      caller: allocator.address,
      commitment_id,
      target_pool: honest,
      amount: 100_000n,
    };
    const [allocation, closing] = await world.sendTogether([
      [allocator, contract.allocate(move)],
      [user1, close({ commitment_id, caller: user1.address })],
    ]);
    expect(allocation.status).toBe('fulfilled');
    return { id: commitment_id, closing };
  };

  const exit = await behindAnAllocation(contract.early_exit);
  expect(exit.closing.status).toBe('rejected');
  expect((await rig.exit(exit.id, user1)).result).toBe(950_000n);

  const { id, closing } = await behindAnAllocation(contract.close_without_vaults);
  expect(closing.value.result).toBe(855_000n);
  expect((await rig.collect(id, honest)).result).toBe(95_000n);
});
