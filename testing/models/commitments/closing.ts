// "Money" in docs/contracts/commitments.md: the ways in which a commitment ends.
import assert from 'node:assert/strict';
import type { commitmentsSpec } from '#client/generated/commitments.ts';
import { access, commitments, receipts } from '../cast.ts';
import { pay } from '../common/tokens.ts';
import { found, type Model, objectIf, reach, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { type Commitment, floorOf, isActive, payoutOf, yieldFeeOf } from './books.ts';
import { redeem } from './vaults.ts';

export const commitmentAt = (model: Model, id: string): Commitment =>
  found(model, model.commitments.byId[id], 'NotFound');

export function ownedBy(model: Model, args: { commitment_id: string; caller: string }): Commitment {
  const commitment = commitmentAt(model, args.commitment_id);
  objectIf(model, { Unauthorized: args.caller !== commitment.owner });
  return commitment;
}

function penaltyNow({ now, upgrades }: Model, { expiresAt, rules, tokenId }: Commitment): number {
  const deciding = [commitments, access, ...(tokenId === undefined ? [] : [receipts])];
  const isFree = now >= expiresAt || deciding.some((contract) => contract in upgrades);
  return isFree ? 0 : rules.early_exit_penalty;
}

/** Pays the owner their part of what is idle, reckoned on the running total. */
function release(model: Model, commitment: Commitment): bigint {
  const { token, owner } = commitment;
  const paidBefore = payoutOf(commitment);
  commitment.released += commitment.idle;
  commitment.idle = 0n;
  const amount = payoutOf(commitment) - paidBefore;
  pay(model, { token, from: commitments, to: owner, amount }, 'TransferFailed');
  reach(model, {
    'paid a yield fee': yieldFeeOf(commitment) > 0n,
    'paid a later holder': owner !== commitment.maker,
  });
  return amount;
}

function close(model: Model, commitment: Commitment, redeemsShares: boolean): bigint {
  refuseIf(model, { AlreadySettled: !isActive(commitment) });
  for (const vault of redeemsShares ? Object.keys(commitment.allocations) : []) {
    reach(model, {
      'closed past a vault that refused': redeem(model, commitment, vault) === undefined,
    });
  }
  const isEarly = model.now < commitment.expiresAt;
  commitment.status = isEarly ? 'early_exit' : 'settled';
  commitment.penalty = penaltyNow(model, commitment);
  reach(model, {
    'paid a penalty': commitment.penalty > 0,
    'penalty waived': isEarly && commitment.penalty < commitment.rules.early_exit_penalty,
    'closed a commitment of release 1': commitment.version !== model.versions[commitments],
  });
  const paid = release(model, commitment);
  assert.ok(isEarly || paid >= floorOf(commitment), 'An owner who waits gets at least the floor.');
  return paid;
}

export const closingRules = {
  settle(model, { commitment_id }) {
    const commitment = commitmentAt(model, commitment_id);
    objectIf(model, { NotExpired: model.now < commitment.expiresAt });
    return close(model, commitment, true);
  },
  early_exit: (model, args) => close(model, ownedBy(model, args), true),
  close_without_vaults: (model, args) => close(model, ownedBy(model, args), false),
  exit_without_penalty(model, args) {
    const commitment = ownedBy(model, args);
    objectIf(model, { PenaltyApplies: penaltyNow(model, commitment) > 0 });
    return close(model, commitment, args.redeem_shares);
  },
  collect(model, { commitment_id, target_pool }) {
    const commitment = commitmentAt(model, commitment_id);
    objectIf(model, { StillActive: isActive(commitment) });
    found(model, redeem(model, commitment, target_pool), 'VaultFailed');
    reach(model, { 'collected under a penalty': commitment.penalty > 0 });
    return release(model, commitment);
  },
} satisfies Rules<typeof commitmentsSpec>;
