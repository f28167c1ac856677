import assert from 'node:assert/strict';
import { bind } from '#client/calls/contract.ts';
import { commitmentsSpec } from '#client/generated/commitments.ts';
import { receiptsSpec } from '#client/generated/receipts.ts';
import { secondsPerLedger } from '#sandbox/ledger/settings.ts';
import { admin, commitments, receipts, users } from '../cast.ts';
import { cancelUpgrade, proposeUpgrade } from '../common/access.ts';
import { CURRENT_VERSION } from '../rig/deploy.ts';
import { GENESIS, type Ledger } from '../rig/ledger.ts';
import { type Draw, mover, type WeightedDraw } from '../rig/move.ts';
import { type CommitmentsBooks, isActive } from './books.ts';
import { move, onCommitment } from './moves.ts';
import { APPROVAL_SECONDS, receiptRules } from './receipts.ts';

const receiptMove = mover(receiptsSpec, receipts, receiptRules);

const create: Draw = ({ commitments: books }, { chance }) =>
  !books.hasReceipts || chance(0.02) ? move('create_receipts', {}) : undefined;

const mint = onCommitment(
  (each) => isActive(each) && each.tokenId === undefined,
  (commitment_id, { owner }, { mostly }) => {
    const caller = mostly(owner, admin, ...users);
    return move('mint_receipt', { commitment_id, caller }, caller);
  },
);

const attest = onCommitment(
  (each) => isActive(each) && Object.keys(each.allocations).length > 0,
  (commitment_id) => move('attest', { commitment_id }),
);

const passOn: Draw = ({ commitments: books, now }, { prefer, mostly, pick }) => {
  const minted = Object.values(books.byId).filter(({ tokenId }) => tokenId !== undefined);
  const { tokenId = 0, owner, maker, token, approval } = prefer(minted, isActive) ?? {};
  if (!owner || !maker || !token) return undefined;
  const token_id = mostly(tokenId, tokenId, 7);
  const from = mostly(owner, maker, admin);
  const to = mostly(pick([maker, ...users]), commitments, receipts, token);
  const spender = approval?.spender ?? pick([owner, admin]);
  const live_until_ledger = Number(now + APPROVAL_SECONDS - GENESIS) / secondsPerLedger;
  const approve = { approver: from, approved: pick(users), token_id };
  return pick([
    receiptMove('transfer', { from, to, token_id }, from),
    receiptMove('transfer_from', { spender, from, to, token_id }, spender),
    receiptMove('approve', { ...approve, live_until_ledger: Math.floor(live_until_ledger) }, from),
  ]);
};

const giveNotice: Draw = ({ upgrades }, { chance }) => {
  if (receipts in upgrades) return cancelUpgrade(receipts);
  return chance(0.2) ? proposeUpgrade(receipts, new Uint8Array(32), CURRENT_VERSION) : undefined;
};

const onceUpgraded =
  (draw: Draw): Draw =>
  (model, dice) =>
    model.versions[commitments] === CURRENT_VERSION ? draw(model, dice) : undefined;

export const receiptDraws: WeightedDraw[] = [
  [8, onceUpgraded(create)],
  [8, onceUpgraded(mint)],
  [16, onceUpgraded(passOn)],
  [5, onceUpgraded(attest)],
  [3, onceUpgraded(giveNotice)],
];

/** Both contracts name the same holder, and each user's list has what that user holds. */
export function auditHolders({ byId, hasReceipts }: CommitmentsBooks, ledger: Ledger): void {
  if (!hasReceipts) return;
  const all = Object.entries(byId);
  for (const [commitment_id, { tokenId, owner, status }] of all.slice(-10)) {
    if (tokenId === undefined) continue;
    const receipt = ledger.read(bind(receiptsSpec, receipts).get_receipt({ token_id: tokenId }));
    assert.deepEqual(receipt, { commitment_id, holder: owner, status });
  }
  const { get_owner_commitments } = bind(commitmentsSpec, commitments);
  for (const owner of users) {
    const listed: string[] = [];
    for (let cursor = 0, total = 1; cursor < total;) {
      const page = ledger.read(get_owner_commitments({ owner, cursor, limit: 50 }));
      listed.push(...page.items.map(({ commitment_id }) => commitment_id));
      [cursor, total] = [page.next_cursor, page.total_count];
    }
    const held = all.filter(([, each]) => each.owner === owner).map(([id]) => id);
    assert.deepEqual(listed.toSorted(), held.toSorted());
  }
}
