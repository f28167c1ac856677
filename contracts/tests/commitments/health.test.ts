import { expect, test } from 'vitest';
import { HostError } from '#client/errors/errors.ts';
import { allowClawback, clawBack } from '#testing/clawback.ts';
import { AMOUNT } from '#testing/commitments.ts';
import { eventsOf, expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { user1 } = world.accounts;
const { XLM, USDC } = world.tokens;

const healthOf = (commitment_id) => world.read(contract.get_health({ commitment_id }));
const sound = {
  drawdown_bps: 0,
  yield_earned: 0n,
  loss_limit_holds: true,
  floor_holds: true,
  silent_vaults: 0,
};

test('an attestation records gain or loss, and get_health gives the same now', async () => {
  const vault = await rig.newVault();
  const id = await rig.commit(user1);
  await rig.allocate(id, vault, 100_000n);
  expect(await healthOf(id)).toEqual({ ...sound, value: AMOUNT, attested_at: undefined });

  await rig.setWorth(vault, XLM, 100_000n, 120_000n);
  const attested = await rig.attest(id);
  const gained = { ...sound, yield_earned: 20_000n };
  expect(eventsOf(attested)).toEqual([
    { name: 'AttestEvent', commitment_id: id, owner: user1.address, worth: 1_020_000n, ...gained },
  ]);
  const attested_at = BigInt(attested.time);
  expect(attested.result).toEqual({ ...gained, value: 1_020_000n, attested_at });

  await world.skip(3600);
  await rig.setWorth(vault, XLM, 100_000n, 25_000n);
  expect(await healthOf(id)).toEqual({ ...sound, value: 925_000n, drawdown_bps: 750, attested_at });

  await rig.exit(id, user1);
  await expectRefusal(rig.attest(id), 'AlreadySettled');
  expect(await healthOf(id)).toMatchObject({ value: 925_000n, floor_holds: true });
  await expectRefusal(rig.attest('f'.repeat(64)), 'NotFound');
});

test('a vault that lies or traps cannot make an attestation change anything', async () => {
  const faulty = await rig.newFaultyVault();
  const id = await rig.commit(user1);
  await rig.allocate(id, faulty, 100_000n);
  const books = () =>
    Promise.all([
      rig.stored(id),
      world.read(contract.get_overview({ tokens: [XLM] })),
      world.balance(XLM, contract.address),
    ]);
  const before = await books();
  for (const fault of ['Misreport', 'Trap']) {
    await rig.setFault(faulty, fault);
    expect((await rig.attest(id)).result).toMatchObject({
      ...sound,
      value: AMOUNT,
      silent_vaults: 1,
    });
  }
  await rig.setFault(faulty, 'BurnBudget');
  await expect(rig.attest(id)).rejects.toBeInstanceOf(HostError);
  expect(await books()).toEqual(before);
  await rig.setFault(faulty, 'Honest');
  expect((await rig.exit(id, user1)).result).toBe(950_000n);
});

test('a clawback breaks the floor, and a deep one the loss limit', async () => {
  await allowClawback(world);
  const id = await rig.commit(user1, { token: USDC });
  await clawBack(world, contract.address, 1n);
  expect(await healthOf(id)).toMatchObject({ floor_holds: false, loss_limit_holds: true });
  await clawBack(world, contract.address, 100_000n);
  expect(await healthOf(id)).toMatchObject({ value: 899_999n, loss_limit_holds: false });
});
