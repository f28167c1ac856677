import { describe, expect, test } from 'vitest';
import { readGovernance } from '#client/access/governance.ts';
import { Role } from '#client/access/roles.ts';
import { gainOf, splitValue } from '#client/commitments/formulas.ts';
import {
  closeWithoutVaultsIntent,
  earlyExitIntent,
  settleIntent,
} from '#client/commitments/intents.ts';
import { isPenaltyWaived } from '#client/commitments/waiver.ts';
import { commitmentsSpec } from '#client/generated/commitments.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import { AMOUNT, RULES } from '#testing/commitments.ts';
import { eventsOf, expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { admin, treasury, user1 } = world.accounts;
const { XLM, USDC, BTC } = world.tokens;
const ROOM = 100_000n;

/** A commitment of user1's whose whole room is in a new vault, and worth `value` in all. */
async function commitmentWorth(value, token = XLM) {
  const vault = await rig.newVault(token);
  const id = await rig.commit(user1, { token });
  await rig.allocate(id, vault, ROOM);
  await rig.setWorth(vault, token, ROOM, value - (AMOUNT - ROOM));
  return { id, vault };
}

describe.each(['XLM', 'USDC', 'BTC'])('in %s', (symbol) => {
  const token = world.tokens[symbol];

  test.each([
    ['settled, never allocated', 'settle', 1_000_000n, 1_000_000n, 0n],
    ['early exit, never allocated', 'exit', 1_000_000n, 950_000n, 50_000n],
    ['settled, yield under the threshold', 'settle', 1_000_080n, 1_000_080n, 0n],
    ['settled with yield', 'settle', 1_020_100n, 1_018_100n, 2000n],
    ['settled, the yield fee rounds down', 'settle', 1_000_119n, 1_000_118n, 1n],
    ['early exit with yield', 'exit', 1_020_100n, 967_195n, 52_905n],
    ['settled, the vault lost everything', 'settle', 900_000n, 900_000n, 0n],
  ])('%s', async (_, way, value, ownerGets, treasuryGets) => {
    const id =
      value === AMOUNT
        ? await rig.commit(user1, { token })
        : (await commitmentWorth(value, token)).id;
    expect(await rig.liveValue(id)).toBe(value);
    const preview = splitValue(await rig.stored(id), value, way === 'exit' ? 5 : 0);
    expect([preview.payout, preview.fee + preview.penalty]).toEqual([ownerGets, treasuryGets]);

    if (way === 'settle') await rig.skipToUnlock(id);
    const ownerHad = await world.balance(token, user1);
    const treasuryHad = await world.balance(token, treasury);
    const closing = await (way === 'exit' ? rig.exit(id, user1) : rig.settle(id));
    await rig.withdrawFees(token);

    const networkFee = way === 'exit' && token === XLM ? closing.feeCharged : 0n;
    expect(closing.result).toBe(ownerGets);
    expect(await world.balance(token, user1)).toBe(ownerHad + ownerGets - networkFee);
    expect(await world.balance(token, treasury)).toBe(treasuryHad + treasuryGets);
    expect(await world.balance(token, contract.address)).toBe(0n);
    const closed = await rig.stored(id);
    expect(closed).toMatchObject({
      status: way === 'exit' ? 'early_exit' : 'settled',
      paid_out: ownerGets,
    });
    expect(gainOf(closed)).toBe(ownerGets - AMOUNT);
  });
});

test('the events tell the whole story', async () => {
  const vault = await rig.newVault();
  const created = await world.send(user1, rig.createCall(user1));
  const about = { commitment_id: created.result, owner: user1.address };
  const expires_at = BigInt(created.time) + 30n * 86_400n;
  expect(eventsOf(created)).toEqual([
    {
      name: 'CreateEvent',
      ...about,
      asset_address: XLM,
      amount: AMOUNT,
      rules: RULES,
      expires_at,
      yield_fee_bps: 1000,
    },
  ]);
  const holding = { ...about, target_pool: vault, shares: ROOM * 10n ** 6n };
  expect(eventsOf(await rig.allocate(created.result, vault, ROOM))).toEqual([
    { name: 'AllocateEvent', ...holding, amount: ROOM, value: AMOUNT },
  ]);
  await rig.setWorth(vault, XLM, ROOM, 120_100n);
  expect(eventsOf(await rig.exit(created.result, user1))).toEqual([
    { name: 'DeallocateEvent', ...holding, amount: 120_100n, value: 1_020_100n },
    {
      name: 'EarlyExitEvent',
      ...about,
      asset_address: XLM,
      payout: 967_195n,
      fee: 2000n,
      penalty: 50_905n,
      value: 0n,
    },
  ]);
});

test('closing without vaults and collecting later costs exactly what closing at once does', async () => {
  await rig.withdrawFees(XLM);
  const { id, vault } = await commitmentWorth(1_020_100n);
  await expectRefusal(rig.collect(id, vault), 'StillActive');
  expect((await rig.closeWithoutVaults(id, user1)).result).toBe(855_000n);
  expect(await rig.liveValue(id)).toBe(120_100n);

  // The penalty is that of the day it closed, although the unlock date has passed since.
  await rig.skipToUnlock(id);
  const had = await world.balance(XLM, user1);
  await rig.collect(id, vault);
  expect(await world.balance(XLM, user1)).toBe(had + 967_195n - 855_000n);
  expect(await rig.withdrawFees(XLM)).toBe(52_905n);
  await expectRefusal(rig.collect(id, vault), 'AllocationNotFound');
});

test('the penalty ends at the very second of the unlock date', async () => {
  const [early, onTime] = [await rig.commit(user1), await rig.commit(user1)];
  await world.skipTo((await rig.stored(early)).expires_at - 1n);
  expect((await rig.exit(early, user1)).result).toBe(950_000n);
  await world.skip(1);
  expect((await rig.exit(onTime, user1)).result).toBe(AMOUNT);
  expect((await rig.stored(onTime)).status).toBe('settled');
});

describe('a pending upgrade', () => {
  const { chain } = world;
  const wasm_hash = Buffer.from(commitmentsSpec.wasmHash, 'hex');
  const propose = ({ address }) =>
    chain.access.propose_upgrade({ admin: admin.address, contract: address, wasm_hash });
  const cancel = ({ address }) =>
    chain.access.cancel_upgrade({ admin: admin.address, contract: address });

  test.each([
    ['commitments', AMOUNT],
    ['access', AMOUNT],
    ['keys', 950_000n],
  ])('of %s makes an early exit pay %s', async (name, payout) => {
    const id = await rig.commit(user1);
    await world.send(admin, propose(chain[name]));
    const { pendingUpgrades } = await readGovernance(chain);
    const { result } = await rig.exit(id, user1);
    await world.send(admin, cancel(chain[name]));
    expect(result).toBe(payout);
    expect(isPenaltyWaived(pendingUpgrades)).toBe(payout === AMOUNT);
  });

  test.each([
    [earlyExitIntent, 1_018_100n],
    [closeWithoutVaultsIntent, 900_000n],
  ])(
    'that is cancelled first stops an exit that was reviewed as free, case %#',
    async (intent, payout) => {
      const { id } = await commitmentWorth(1_020_100n);
      const free = intent(chain, { commitment: await rig.stored(id), penaltyPercent: 0 });
      await world.send(admin, propose(contract));
      const [, exit] = await world.sendTogether([
        [admin, cancel(contract)],
        [user1, free],
      ]);
      expect(exit.reason.variant).toBe('PenaltyApplies');

      await rig.skipToUnlock(id);
      expect((await world.send(user1, free)).result).toBe(payout);
    },
  );
});

test('a commitment keeps the yield fee that it was made with', async () => {
  const setFee = (yield_fee_bps) =>
    world.send(admin, contract.set_yield_fee({ admin: admin.address, yield_fee_bps }));
  const before = await commitmentWorth(1_020_100n);
  await setFee(2000);
  const after = await commitmentWorth(1_020_100n);
  await setFee(1000);
  await rig.skipToUnlock(after.id);
  expect((await rig.settle(before.id)).result).toBe(1_018_100n);
  expect((await rig.settle(after.id)).result).toBe(1_016_100n);
});

test('a pause and delistings stop money coming in, and no way out', async () => {
  const vault = await rig.newVault(USDC);
  const ids = [];
  for (let count = 0; count < 3; count++) {
    ids.push(await rig.commit(user1, { token: USDC }));
    await rig.allocate(ids.at(-1), vault, 50_000n);
  }
  await world.send(admin, contract.pause({ admin: admin.address }));
  await expectRefusal(rig.commit(user1), 'Paused');
  await expectRefusal(rig.allocate(ids[0], vault, 1000n), 'Paused');
  await rig.setListed(vault, Role.Vault, false);
  await rig.setListed(USDC, Role.Token, false);

  expect((await rig.exit(ids[0], user1)).result).toBe(950_000n);
  expect((await rig.closeWithoutVaults(ids[1], user1)).result).toBe(902_500n);
  expect((await rig.collect(ids[1], vault)).result).toBe(47_500n);
  expect((await rig.deallocate(ids[2], vault)).result).toBe(50_000n);
  await rig.skipToUnlock(ids[2]);
  expect((await rig.settle(ids[2])).result).toBe(AMOUNT);
  expect(await rig.withdrawFees(USDC)).toBe(100_000n);

  await rig.setListed(USDC, Role.Token, true);
  await world.send(admin, contract.unpause({ admin: admin.address }));
});

test('an owner who removed a trustline loses nothing, and settles after restoring it', async () => {
  const vault = await rig.newVault(USDC);
  const owner = await world.newAccount({ USDC: AMOUNT });
  const id = await rig.commit(owner, { token: USDC });
  await rig.allocate(id, vault, ROOM);
  await rig.setWorth(vault, USDC, ROOM, 120_100n);
  await world.sandbox.removeTrustline(owner.address, USDC);
  await rig.skipToUnlock(id);

  const before = await rig.stored(id);
  await expect(rig.settle(id)).rejects.toMatchObject({
    variant: 'TransferFailed',
    message: expect.stringContaining('trustline'),
  });
  await expectRefusal(rig.closeWithoutVaults(id, owner), 'TransferFailed');
  expect(await rig.stored(id)).toEqual(before);

  await world.send(owner, tokenAt(USDC).trust({ addr: owner.address }));
  await rig.settle(id);
  expect(await world.balance(USDC, owner)).toBe(1_018_100n);
});

test('a treasury that cannot receive blocks nobody, and its fees wait', async () => {
  const setTreasury = ({ address }) =>
    world.send(admin, contract.set_treasury({ admin: admin.address, treasury: address }));
  await rig.withdrawFees(USDC);
  await setTreasury(await world.newAccount());
  expect((await rig.exit(await rig.commit(user1, { token: USDC }), user1)).result).toBe(950_000n);
  await expectRefusal(rig.withdrawFees(USDC), 'TransferFailed');
  await setTreasury(treasury);
  expect(await rig.withdrawFees(USDC)).toBe(50_000n);
});

test('amounts whose products pass 128 bits stay exact', async () => {
  const amount = 10n ** 37n + 99n;
  const owner = await world.newAccount({ BTC: amount });
  const id = await rig.commit(owner, { token: BTC, amount, early_exit_penalty: 97 });
  expect((await rig.exit(id, owner)).result).toBe(3n * 10n ** 35n + 3n);
});

test('the longest commitment comes back whole from the archive', async () => {
  const vault = await rig.newVault();
  const id = await rig.commit(user1, { duration_days: 1095 });
  await rig.allocate(id, vault, ROOM);
  await rig.skipToUnlock(id);
  const prepared = await world.prepare(user1, settleIntent(world.chain, await rig.stored(id)));
  expect(prepared.review.restoredEntries).toBeGreaterThan(0);
  expect((await world.submit(user1, prepared)).result).toBe(AMOUNT);
});
