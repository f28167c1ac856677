import { keysSpec } from '#client/generated/keys.ts';
import { marketsSpec } from '#client/generated/markets.ts';
import { oracleSpec } from '#client/generated/oracle.ts';
import * as cast from '../cast.ts';
import { assign } from '../common/access.ts';
import { move as keysMove } from '../keys/moves.ts';
import type { Model } from '../model.ts';
import type { Dice } from '../rig/dice.ts';
import type { Draw, Move } from '../rig/move.ts';
import type { Deploy, Subject } from '../rig/subject.ts';
import { audit, contract } from './audit.ts';
import { isFinal, owedIn } from './books.ts';
import { abandonedAt } from './deciding.ts';
import { FEED_ASSET, PERIOD } from './feed.ts';
import { crowdDraws, draws, host, roleHolders } from './moves.ts';
import { move, rules } from './picking.ts';

const { access, admin, bystander, keys, markets, tokens, treasury } = cast;

function* open(model: Model, dice: Dice, deploy: Deploy): Iterable<Move> {
  const books = Object.assign(model.markets, { treasury, baseToken: dice.pick(tokens) });
  const settings = { treasury, fee_bps: books.feeBps, base_token: books.baseToken };
  deploy(keysSpec, keys, { access, token: cast.USD, trade_fee_bps: model.keys.tradeFeeBps });
  deploy(marketsSpec, markets, { access_control: access, keys, ...settings });
  deploy(oracleSpec, cast.feed, {
    access,
    relayer: cast.relayer,
    pair_name: 'BTC_USDT',
    asset: FEED_ASSET,
    base: { tag: 'Other', values: ['USDT'] },
    decimals: 8,
    epoch_interval: Number(PERIOD),
  });
  yield* roleHolders.map(([user, role]) => assign(user, role));
  yield keysMove('set_key_price', { admin, price: 1n }, admin);
  yield keysMove('set_fee_config', { admin, creator_bps: 10_000, protocol_bps: 0 }, admin);
  yield keysMove('register_creator', { creator: host, handle: 'host' }, host);
}

/** Gains or gives up the right to stake in the pools that are for holders only. */
const tradeKey: Draw = (model, { pick }) => {
  const user = pick(cast.users);
  const trade = { creator: host, quantity: 1 };
  return model.keys.creators[host]?.holdings[user]
    ? keysMove('sell_keys', { ...trade, seller: user, min_total: 0n }, user)
    : keysMove('buy_keys', { ...trade, buyer: user, max_total: 1n }, user);
};

/** With no help from an operator or the admin, who only names a treasury that can receive. */
function* windDown(current: () => Model): Iterable<Move> {
  yield move('pause', { admin }, admin);
  for (const [id, pool] of current().markets.pools.entries()) {
    const pool_id = BigInt(id);
    if (pool.phase === 'Proposed')
      yield move('finalize_pool', { pool_id }, undefined, pool.finalAt);
    else if (!isFinal(pool) && Object.keys(pool.stakers).length > 0) {
      yield move('cancel_pool', { caller: bystander, pool_id }, bystander, abandonedAt(pool));
    }
    for (const [user, { claimed }] of Object.entries(pool.stakers)) {
      if (!claimed) yield move('claim_winnings', { user, pool_id }, user);
    }
  }
  yield move('set_treasury', { admin, treasury }, admin);
  for (const token of tokens) yield move('withdraw_fees', { token });
}

export const marketsSubject: Subject = {
  spec: marketsSpec,
  address: markets,
  tokens,
  open,
  draws: [...draws, [2, tradeKey]],
  crowdDraws,
  owed: (model, token) => owedIn(model.markets, token),
  readOwed: (ledger, token) => ledger.read(contract.get_owed({ token })),
  audit,
  windDown,
  mustReach: [
    ...Object.keys(rules),
    'moved over 2^120',
    'staked as a key holder',
    'won',
    'lost',
    'refunded by a cancelled pool',
    'refunded as nobody won',
    'fee capped by the losing stakes',
    'dust to the treasury',
    'made final by a claim',
    'claimed from a pool of release 1',
    'bond returned',
    'bond forfeited',
    'overruled',
    'price at the threshold',
    'price below',
    'cancelled as overdue',
    'cancelled in dispute',
    'cancelled for want of a price',
    'cancelled after 60 days',
  ],
  // The first is a read's. The second needs more of a token than `i128` can count.
  unreachableErrors: ['NoPosition', 'ArithmeticError', 'UnreadableRecord'],
};
