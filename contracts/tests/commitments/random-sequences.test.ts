// Owners, an allocator and vaults act at random. The books are checked after every step.
import { expect, test } from 'vitest';
import { bind } from '#client/calls/contract.ts';
import { allocationRoom, floorOf, isActive, splitValue } from '#client/commitments/formulas.ts';
import { ContractError, HostError } from '#client/errors/errors.ts';
import { vaultSpec } from '#client/sandbox/generated/vault.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { seededRandom } from '#testing/random.ts';
import { expectRefusal, startCommitments } from './setup.ts';

const { world, rig, contract } = await startCommitments();
const { user1, user2 } = world.accounts;

const STEPS = 90;
const MOST_ACTIVE = 4;
const FAULTS = ['Misreport', 'Trap', 'BurnBudget', 'Overreach', 'Illiquid'];
const VAULT_REFUSALS = ['VaultFailed', 'VaultMisbehaved', 'SharePriceInflated'];

class Run {
  commitments = [];
  /** By vault. */
  faults = new Map();
  /** What befell a vault while it held a commitment's funds, and the refusals that followed. */
  endured = new Set();

  constructor(seed, token) {
    this.random = seededRandom(seed);
    this.token = token;
  }

  share(amount, mostPercent = 100) {
    return (amount * BigInt(1 + this.random.below(mostPercent))) / 100n;
  }

  ownerOf({ owner }) {
    return owner === user1.address ? user1 : user2;
  }

  /** Whether it went through. Nothing but a vault may be the reason why not. */
  async attempt(sending, vaults) {
    try {
      await sending;
      return true;
    } catch (error) {
      this.endured.add(error.variant);
      const isBurnt =
        error instanceof HostError &&
        vaults.some((vault) => this.faults.get(vault) === 'BurnBudget');
      if (isBurnt || (error instanceof ContractError && VAULT_REFUSALS.includes(error.variant)))
        return false;
      throw error;
    }
  }

  async reload(newIds = []) {
    const commitment_ids = [...this.commitments.map((each) => each.commitment_id), ...newIds];
    this.commitments = await world.read(contract.get_commitments({ commitment_ids }));
  }

  async create() {
    const { random, token } = this;
    const amount = BigInt(100_000 + random.below(900_000));
    const id = await rig.commit(random.pick([user1, user2]), {
      token,
      amount,
      commitment_type: 'aggressive',
      duration_days: 1,
      max_loss_percent: random.pick([7, 10, 33, 60, 100]),
      early_exit_penalty: random.pick([0, 3, 50, 100]),
      min_fee_threshold: this.share(amount / 100n),
    });
    await this.reload([id]);
  }

  async shakeVault() {
    const vault = this.random.pick([...this.faults.keys()]);
    const assets = await world.balance(this.token, vault);
    let event = this.random.pick(['gain', 'gain', 'loss', 'total loss', ...FAULTS]);
    if (this.faults.get(vault) !== 'Honest') event = 'Honest';
    const moved = {
      gain: assets + this.share(assets, 60),
      loss: this.share(assets),
      'total loss': 0n,
    }[event];
    if (moved === undefined) {
      await rig.setFault(vault, event);
      this.faults.set(vault, event);
    } else {
      await rig.setVaultAssets(vault, this.token, moved);
    }
    const holders = this.commitments.filter((each) => vaultsOf(each).includes(vault));
    if (holders.length === 0) return;
    this.endured.add(event);
    // Left to chance, a fault is mostly mended before anyone runs into it.
    if (FAULTS.includes(event)) {
      const holder = this.random.pick(holders);
      await this.checkOthersDuring(holder, () => this.redeem(holder, vault));
    }
  }

  /** Does something to one commitment, and returns the vaults that this may have called. */
  async actOn(commitment) {
    const { commitment_id: id } = commitment;
    const held = vaultsOf(commitment);
    const action = isActive(commitment)
      ? this.random.pick([
          'allocate',
          'allocate',
          'allocate',
          'allocate',
          'deallocate',
          'deallocate',
          'exit',
          'close',
        ])
      : 'collect';
    if (action === 'close') {
      await rig.closeWithoutVaults(id, this.ownerOf(commitment));
      return [];
    }
    if (action === 'exit') {
      await this.attempt(rig.exit(id, this.ownerOf(commitment)), held);
      return held;
    }
    if (action === 'allocate' || held.length === 0) return this.allocate(commitment);
    return this.redeem(commitment, this.random.pick(held));
  }

  async redeem(commitment, vault) {
    const verb = isActive(commitment) ? 'deallocate' : 'collect';
    await this.attempt(rig[verb](commitment.commitment_id, vault), [vault]);
    return [vault];
  }

  async allocate(commitment) {
    const vault = this.random.pick([...this.faults.keys()]);
    const room = allocationRoom(commitment);
    const amount = this.random.pick([room, room + 1n, this.share(room), this.share(room)]) || 1n;
    const allocation = rig.allocate(commitment.commitment_id, vault, amount);
    if (amount <= room) await this.attempt(allocation, [vault]);
    else if (this.faults.get(vault) === 'Honest')
      await expectRefusal(allocation, 'LossLimitExceeded');
    else await expect(allocation).rejects.toThrow();
    return [vault];
  }

  /** A commitment that a vault makes unreadable has no value to compare. */
  liveValues(commitments) {
    const isUnreadable = (each) =>
      vaultsOf(each).some((vault) => this.faults.get(vault) === 'BurnBudget');
    return Promise.all(
      commitments.map((each) => (isUnreadable(each) ? 0n : rig.liveValue(each.commitment_id))),
    );
  }

  async step() {
    const open = this.commitments.filter(isOpen);
    const active = open.filter(isActive);
    if (active.length > 1 && this.random.chance(0.35)) return this.shakeVault();

    const isCreating =
      active.length < 2 || (active.length < MOST_ACTIVE && this.random.chance(0.3));
    const target = isCreating
      ? undefined
      : this.random.pick(this.random.chance(0.75) ? active : open);
    await this.checkOthersDuring(target, () =>
      target ? this.actOn(target) : this.create().then(() => []),
    );
  }

  /** `act` concerns `target` alone, and returns the vaults that it may have called. */
  async checkOthersDuring(target, act) {
    const others = this.commitments.filter((each) => each !== target && isOpen(each));
    const before = await this.liveValues(others);
    const called = await act();
    await this.reload();

    const after = await this.liveValues(others);
    for (const [index, other] of others.entries()) {
      expect(this.commitments).toContainEqual(other);
      // A vault rounds in favour of those who stay in it.
      const sharesAVault = vaultsOf(other).some((vault) => called.includes(vault));
      if (sharesAVault) expect(after[index]).toBeGreaterThanOrEqual(before[index]);
      else expect(after[index]).toBe(before[index]);
    }
    await this.checkBooks();
  }

  async checkBooks() {
    const active = this.commitments.filter(isActive);
    for (const each of active) expect(each.idle).toBeGreaterThanOrEqual(floorOf(each));
    for (const each of this.commitments) {
      expect(each.paid_out).toBe(splitValue(each, each.released, each.applied_penalty).payout);
    }
    const idle = sumAmounts(active.map((each) => each.idle));
    const fees = sumAmounts(this.commitments.map((each) => each.released - each.paid_out));
    const value_locked = sumAmounts(active.map((each) => each.current_value));
    const { totals } = await world.read(contract.get_overview({ tokens: [this.token] }));
    expect(totals).toEqual([{ idle, fees, value_locked }]);
    expect(await world.balance(this.token, contract.address)).toBe(idle + fees);
  }

  /** The vaults stay as broken as they are. */
  async payThoseWhoWaited() {
    await world.skip(86_400);
    for (const commitment of this.commitments.filter(isActive)) {
      const { commitment_id: id } = commitment;
      const owner = this.ownerOf(commitment);
      let had = await world.balance(this.token, owner);
      if (!(await this.attempt(rig.settle(id), vaultsOf(commitment)))) {
        const { feeCharged } = await rig.closeWithoutVaults(id, owner);
        if (this.token === world.tokens.XLM) had -= feeCharged;
      }
      const received = (await world.balance(this.token, owner)) - had;
      expect(received).toBeGreaterThanOrEqual(floorOf(commitment));
      expect(await rig.stored(id)).toMatchObject({ status: 'settled', paid_out: received });
    }
    await this.reload();
    await this.checkBooks();
  }

  async mendVaultsAndCollect() {
    for (const vault of this.faults.keys()) {
      await rig.setFault(vault, 'Honest');
      const holders = this.commitments.filter((each) => vaultsOf(each).includes(vault));
      const booked = holders.flatMap((each) =>
        each.allocations.filter(({ target_pool }) => target_pool === vault),
      );
      const shares = await world.read(
        bind(vaultSpec, vault).balance({ account: contract.address }),
      );
      expect(shares).toBe(sumAmounts(booked.map((each) => each.shares)));
      for (const { commitment_id } of holders) await rig.collect(commitment_id, vault);
    }
    await this.reload();
    await this.checkBooks();
    await rig.withdrawFees(this.token);
    expect(await world.balance(this.token, contract.address)).toBe(0n);
  }
}

function isOpen(commitment) {
  return isActive(commitment) || commitment.allocations.length > 0;
}

function vaultsOf({ allocations }) {
  return allocations.map(({ target_pool }) => target_pool);
}

test('whatever vaults do, an owner who waits gets the floor, and no commitment touches another', async () => {
  const endured = new Set();
  for (const [index, token] of Object.values(world.tokens).entries()) {
    const run = new Run(index + 1, token);
    while (run.faults.size < 3) run.faults.set(await rig.newFaultyVault(token), 'Honest');
    for (let step = 0; step < STEPS; step++) await run.step();
    await run.payThoseWhoWaited();
    await run.mendVaultsAndCollect();
    for (const event of run.endured) endured.add(event);
  }
  expect([...endured]).toEqual(
    expect.arrayContaining([
      ...FAULTS,
      'gain',
      'loss',
      'total loss',
      'VaultFailed',
      'VaultMisbehaved',
    ]),
  );
});
