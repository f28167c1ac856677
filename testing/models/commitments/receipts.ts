// docs/contracts/receipts.md: minting, and the ways in which a receipt changes hands.
import { hash } from 'node:crypto';
import type { commitmentsSpec } from '#client/generated/commitments.ts';
import type { receiptsSpec } from '#client/generated/receipts.ts';
import { commitments, receipts } from '../cast.ts';
import { DAY, found, HOUR, type Model, objectIf, reach, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { type Commitment, isActive } from './books.ts';
import { ownedBy } from './closing.ts';

/** Of every approval in a run. It is no sum of a run's usual skips, so no move falls on its end. */
export const APPROVAL_SECONDS = 100n * DAY + 7n * HOUR;

export const mintingRules = {
  create_receipts(model) {
    model.commitments.hasReceipts = true;
    return receipts;
  },
  mint_receipt(model, args) {
    objectIf(model, {
      Paused: model.paused[commitments],
      ReceiptsUnavailable: !model.commitments.hasReceipts,
      ReceiptsChanging: receipts in model.upgrades,
    });
    const commitment = ownedBy(model, args);
    refuseIf(model, {
      AlreadySettled: !isActive(commitment),
      AlreadyMinted: commitment.tokenId !== undefined,
    });
    commitment.tokenId = hash('sha256', args.commitment_id, 'buffer').readUInt32BE();
    return commitment.tokenId;
  },
} satisfies Rules<typeof commitmentsSpec>;

function behind(model: Model, tokenId: number): Commitment {
  const minted = Object.values(model.commitments.byId).find((each) => each.tokenId === tokenId);
  return found(model, minted, 'NonExistentToken');
}

function transfer(model: Model, args: { from: string; to: string; token_id: number }): void {
  const commitment = behind(model, args.token_id);
  refuseIf(model, {
    IncorrectOwner: args.from !== commitment.owner,
    CommitmentClosed: !isActive(commitment),
    InvalidHolder: [commitments, receipts, commitment.token].includes(args.to),
  });
  commitment.owner = args.to;
  commitment.approval = undefined;
  reach(model, { 'transferred a receipt': true });
}

export const receiptRules = {
  transfer,
  transfer_from(model, args) {
    const { approval } = behind(model, args.token_id);
    const isApproved = args.spender === approval?.spender && model.now < approval.until;
    objectIf(model, { InsufficientApproval: args.spender !== args.from && !isApproved });
    reach(model, { 'transferred by approval': isApproved });
    transfer(model, args);
  },
  approve(model, { approver, approved, token_id }) {
    const commitment = behind(model, token_id);
    refuseIf(model, { InvalidApprover: approver !== commitment.owner });
    commitment.approval = { spender: approved, until: model.now + APPROVAL_SECONDS };
  },
} satisfies Rules<typeof receiptsSpec>;
