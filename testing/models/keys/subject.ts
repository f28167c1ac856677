import assert from 'node:assert/strict';
import { bind } from '#client/calls/contract.ts';
import { keysSpec } from '#client/generated/keys.ts';
import { access, admin, keys, treasury, USD, users } from '../cast.ts';
import { type Model, sum } from '../model.ts';
import type { Ledger } from '../rig/ledger.ts';
import type { Move } from '../rig/move.ts';
import type { Subject } from '../rig/subject.ts';
import { reserveOf, supplyOf } from './books.ts';
import { crowdDraws, draws, move } from './moves.ts';
import { rules } from './rules.ts';

const contract = bind(keysSpec, keys);
const page = { cursor: 0, limit: 50 };

function totalsOf({ keys: books }: Model): Record<string, bigint> {
  const creators = Object.values(books.creators);
  return {
    reserves: sum(creators.map((creator) => reserveOf(books, creator))),
    unpaid_creator_fees: sum(creators.map(({ unpaidFees }) => unpaidFees)),
    unpaid_protocol_fees: books.protocolFees,
  };
}

function audit(model: Model, ledger: Ledger): void {
  const creators = Object.entries(model.keys.creators);
  assert.partialDeepStrictEqual(ledger.read(contract.get_overview()), {
    totals: totalsOf(model),
    creator_count: creators.length,
  });
  assert.partialDeepStrictEqual(
    ledger.read(contract.get_creators(page)).items.toReversed(),
    creators.map(([address, creator]) => ({
      creator: address,
      handle: creator.handle,
      supply: supplyOf(creator),
      holder_count: Object.keys(creator.holdings).length,
      reserve: reserveOf(model.keys, creator),
      fee_recipient: creator.recipient,
      unpaid_fees: creator.unpaidFees,
      earned_fees: creator.earnedFees,
      terms: creator.ownTerms ?? { curve: creator.curve },
    })),
  );
  for (const wallet of users) {
    const { items } = ledger.read(contract.get_holdings({ wallet, ...page }));
    const held = creators.filter(([, { holdings }]) => wallet in holdings);
    assert.deepEqual(
      new Map(items.map(({ creator, key_count }) => [creator.creator, key_count])),
      new Map(held.map(([address, { holdings }]) => [address, holdings[wallet]])),
    );
  }
}

function* windDown(current: () => Model): Iterable<Move> {
  yield move('pause', { admin }, admin);
  for (const [creator, { holdings }] of Object.entries(current().keys.creators)) {
    for (const [seller, quantity] of Object.entries(holdings)) {
      yield move('sell_keys', { creator, seller, quantity, min_total: 0n }, seller);
    }
    yield move('set_creator_fee_recipient', { creator, recipient: creator }, creator);
    yield move('withdraw_creator_fees', { creator }, creator);
  }
  yield move('set_protocol_fee_recipient', { admin, recipient: treasury }, admin);
  yield move('withdraw_protocol_fees', {});
}

export const keysSubject: Subject = {
  spec: keysSpec,
  address: keys,
  tokens: [USD],
  open(model, _, deploy) {
    deploy(keysSpec, keys, { access, token: USD, trade_fee_bps: model.keys.tradeFeeBps });
    return [];
  },
  draws,
  crowdDraws,
  owed: (model) => sum(Object.values(totalsOf(model))),
  readOwed: (ledger, token) => ledger.read(contract.get_owed({ token })),
  audit,
  windDown,
  mustReach: [
    ...Object.keys(rules),
    ...['Flat', 'Linear', 'Quadratic'].map((curve) => `traded on the ${curve} curve`),
    'traded on terms that the admin has since changed',
    'sold the last key',
  ],
  // The first is always preceded by InsufficientBalance, and the second is the constructor's.
  unreachableErrors: ['SellUnderflow', 'InvalidToken', 'UnreadableRecord'],
};
