import assert from 'node:assert/strict';
import { bind } from '#client/calls/contract.ts';
import { commitmentsSpec } from '#client/generated/commitments.ts';
import { faultyVaultSpec } from '#testing/generated/faulty-vault.ts';
import { access, admin, commitments, tokens, treasury, vaults } from '../cast.ts';
import { assign } from '../common/access.ts';
import { type Model, sum } from '../model.ts';
import { balanceOnLedger } from '../rig/balances.ts';
import type { Dice } from '../rig/dice.ts';
import type { Ledger } from '../rig/ledger.ts';
import type { Move } from '../rig/move.ts';
import { OUT_OF_BUDGET } from '../rig/refusals.ts';
import { predict } from '../rig/run.ts';
import type { Deploy, Subject } from '../rig/subject.ts';
import { isActive, payoutOf, totalsIn, valueAtCost } from './books.ts';
import { crowdDraws, draws, move, roleHolders } from './moves.ts';
import { auditHolders, receiptDraws } from './receipt-moves.ts';
import { rules } from './rules.ts';
import { vaultMove } from './vaults.ts';

const contract = bind(commitmentsSpec, commitments);

function open({ commitments: books }: Model, _: Dice, deploy: Deploy): Move[] {
  books.treasury = treasury;
  deploy(commitmentsSpec, commitments, { access, treasury, yield_fee_bps: books.yieldFeeBps });
  deploy.upload('receipts');
  for (const { address, token, decimalsOffset } of vaults) {
    deploy(faultyVaultSpec, address, { asset: token, decimals_offset: decimalsOffset });
    const virtualShares = 10n ** BigInt(decimalsOffset);
    books.vaults[address] = { token, virtualShares, shares: 0n, fault: 'Honest' };
  }
  return roleHolders.map(([user, role]) => assign(user, role));
}

function audit({ commitments: books }: Model, ledger: Ledger): void {
  const { totals } = ledger.read(contract.get_overview({ tokens }));
  assert.deepEqual(
    totals,
    tokens.map((token) => totalsIn(books, token)),
  );
  const commitment_ids = Object.keys(books.byId).slice(-50);
  const records = ledger.read(contract.get_commitments({ commitment_ids }));
  for (const [index, each] of Object.values(books.byId).slice(-50).entries()) {
    assert.partialDeepStrictEqual(records[index], {
      owner: each.owner,
      amount: each.amount,
      rules: each.rules,
      expires_at: each.expiresAt,
      status: each.status,
      idle: each.idle,
      current_value: valueAtCost(each),
      applied_penalty: each.penalty,
      released: each.released,
      paid_out: payoutOf(each),
    });
    assert.deepEqual(
      new Map(
        records[index]?.allocations.map((a) => [
          a.target_pool,
          { shares: a.shares, cost: a.amount },
        ]),
      ),
      new Map(Object.entries(each.allocations)),
    );
  }
  auditHolders(books, ledger);
  for (const { address } of vaults) {
    const booked = Object.values(books.byId).map((each) => each.allocations[address]?.shares ?? 0n);
    assert.equal(balanceOnLedger(ledger.entries, address, commitments), sum(booked));
  }
}

/** Owners wait and leave while the vaults are as broken as they are. Only then are those mended. */
function* windDown(current: () => Model): Iterable<Move> {
  yield move('pause', { admin }, admin);
  for (const [commitment_id, each] of Object.entries(current().commitments.byId)) {
    if (!isActive(each)) continue;
    const { owner: caller, expiresAt } = each;
    const settle = move('settle', { commitment_id }, undefined, expiresAt);
    yield predict(current(), settle).after.objections.length === 0
      ? settle
      : move('close_without_vaults', { commitment_id, caller }, caller, expiresAt);
  }
  for (const { address } of vaults) yield vaultMove(address)('set_fault', { fault: 'Honest' });
  for (const [commitment_id, { allocations }] of Object.entries(current().commitments.byId)) {
    for (const target_pool in allocations) yield move('collect', { commitment_id, target_pool });
  }
  yield move('set_treasury', { admin, treasury }, admin);
  for (const token of tokens) yield move('withdraw_fees', { token });
}

export const commitmentsSubject: Subject = {
  spec: commitmentsSpec,
  address: commitments,
  tokens,
  open,
  draws: [...draws, ...receiptDraws],
  crowdDraws,
  owed(model, token) {
    const { idle, fees } = totalsIn(model.commitments, token);
    return idle + fees;
  },
  readOwed: (ledger, token) => ledger.read(contract.get_owed({ token })),
  audit,
  windDown,
  mustReach: [
    ...Object.keys(rules),
    OUT_OF_BUDGET,
    'moved over 2^120',
    'redeemed at a gain',
    'redeemed at a loss',
    'redeemed in part',
    'redeemed from a liar',
    'booked a total loss',
    'closed past a vault that refused',
    'closed a commitment of release 1',
    'paid a yield fee',
    'paid a penalty',
    'transferred a receipt',
    'transferred by approval',
    'paid a later holder',
    'attested a drawdown',
    'attested past a silent vault',
    'CommitmentClosed',
    'penalty waived',
    'collected under a penalty',
  ],
  // The first is a read's. The second needs more of a token than `i128` can count.
  unreachableErrors: ['TooManyItems', 'Overflow', 'UnreadableRecord'],
};
