// What docs/contracts/keys.md says each write does.
import type { Curve, keysSpec, QuoteResponse } from '#client/generated/keys.ts';
import { keys, USD } from '../cast.ts';
import { commonRules, onlyAdmin } from '../common/access.ts';
import { isShort, pay } from '../common/tokens.ts';
import { bytesOf, found, I128_MAX, type Model, objectIf, reach, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { type Creator, quote, supplyOf, termsOf } from './books.ts';

const NO_TRADE = { price: 0n, creator_fee: 0n, protocol_fee: 0n, total_amount: 0n };

const creatorAt = (model: Model, address: string): Creator =>
  found(model, model.keys.creators[address], 'NotRegistered');

const transfer = (model: Model, from: string, to: string, amount: bigint): void =>
  pay(model, { token: USD, from, to, amount }, 'TransferFailed');

function register(model: Model, creator: string, handle: string, curve: Curve): void {
  const { creators } = model.keys;
  objectIf(model, {
    AlreadyRegistered: creator in creators,
    HandleTooShort: bytesOf(handle) < 3,
    HandleTooLong: bytesOf(handle) > 32,
    InvalidHandleCharacter: /[^a-z0-9_]/.test(handle),
    HandleTaken: Object.values(creators).some((each) => each.handle === handle),
  });
  const fees = { recipient: creator, unpaidFees: 0n, earnedFees: 0n };
  creators[creator] = { handle, curve, holdings: {}, ...fees };
}

function trade(model: Model, creator: Creator, trader: string, change: number): QuoteResponse {
  const books = model.keys;
  const held = (creator.holdings[trader] ?? 0) + change;
  refuseIf(model, {
    KeyPriceNotSet: books.basePrice === undefined,
    FeeConfigNotSet: books.protocolBps === undefined,
    InsufficientBalance: held < 0,
  });
  const quoted = quote(books, creator, change);
  const terms = termsOf(books, creator);
  creator.holdings[trader] = held;
  if (held === 0) delete creator.holdings[trader];
  refuseIf(model, { Overflow: supplyOf(creator) >= 2 ** 32 || quoted.total_amount > I128_MAX });
  reach(model, {
    [`traded on the ${terms.curve} curve`]: true,
    'traded on terms that the admin has since changed': terms.base_price !== books.basePrice,
    'sold the last key': supplyOf(creator) === 0,
  });
  creator.ownTerms = supplyOf(creator) > 0 ? terms : undefined;
  creator.unpaidFees += quoted.creator_fee;
  creator.earnedFees += quoted.creator_fee;
  books.protocolFees += quoted.protocol_fee;
  return quoted;
}

function buy(
  model: Model,
  creator: string,
  buyer: string,
  quantity: number,
  most: bigint,
): QuoteResponse {
  objectIf(model, { ProtocolPaused: model.paused[keys], NotPositiveAmount: quantity === 0 });
  const quoted = trade(model, creatorAt(model, creator), buyer, quantity);
  refuseIf(model, { SlippageExceeded: quoted.total_amount > most });
  refuseIf(model, { Shortfall: isShort(model, USD, keys) });
  transfer(model, buyer, keys, most);
  transfer(model, keys, buyer, most - quoted.total_amount);
  return quoted;
}

function payFees(model: Model, recipient: string, amount: bigint): bigint {
  refuseIf(model, { Shortfall: isShort(model, USD, keys) });
  transfer(model, keys, recipient, amount);
  return amount;
}

export const rules = {
  ...commonRules,
  register_creator(model, { creator, handle }) {
    register(model, creator, handle, 'Linear');
  },
  launch_creator(model, { creator, handle, curve, quantity, max_total }) {
    register(model, creator, handle, curve);
    return quantity === 0 ? NO_TRADE : buy(model, creator, creator, quantity, max_total);
  },
  buy_keys: (model, { creator, buyer, quantity, max_total }) =>
    buy(model, creator, buyer, quantity, max_total),
  sell_keys(model, { creator, seller, quantity, min_total }) {
    objectIf(model, { NotPositiveAmount: quantity === 0 });
    const quoted = trade(model, creatorAt(model, creator), seller, -quantity);
    refuseIf(model, { SlippageExceeded: quoted.total_amount < min_total });
    transfer(model, keys, seller, quoted.total_amount);
    return quoted;
  },
  set_creator_profile(model, { creator, name, bio, link }) {
    const ProfileTooLong = bytesOf(name) > 64 || bytesOf(bio) > 280 || bytesOf(link) > 256;
    objectIf(model, { ProfileTooLong });
    creatorAt(model, creator);
  },
  set_creator_fee_recipient(model, { creator, recipient }) {
    objectIf(model, { InvalidRecipient: recipient === keys });
    creatorAt(model, creator).recipient = recipient;
  },
  withdraw_creator_fees(model, args) {
    const creator = creatorAt(model, args.creator);
    const paid = payFees(model, creator.recipient, creator.unpaidFees);
    creator.unpaidFees = 0n;
    return paid;
  },
  withdraw_protocol_fees(model) {
    const { protocolRecipient, treasury, protocolFees } = model.keys;
    const recipient = found(model, protocolRecipient ?? treasury, 'RecipientNotSet');
    model.keys.protocolFees = 0n;
    return payFees(model, recipient, protocolFees);
  },
  set_key_price(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { NotPositiveAmount: args.price <= 0n });
    model.keys.basePrice = args.price;
  },
  set_curve_slope(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { NotPositiveAmount: args.slope < 0n });
    model.keys.slope = args.slope;
  },
  set_trade_fee(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidFeeConfig: args.trade_fee_bps > 10_000 });
    model.keys.tradeFeeBps = args.trade_fee_bps;
  },
  set_fee_config(model, args) {
    onlyAdmin(model, args);
    objectIf(model, {
      InvalidFeeConfig: args.creator_bps + args.protocol_bps !== 10_000,
      ProtocolFeeExceedsCap: args.protocol_bps > 5000,
    });
    model.keys.protocolBps = args.protocol_bps;
  },
  set_treasury_address(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidRecipient: args.treasury === keys });
    model.keys.treasury = args.treasury;
  },
  set_protocol_fee_recipient(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidRecipient: args.recipient === keys });
    model.keys.protocolRecipient = args.recipient;
  },
} satisfies Rules<typeof keysSpec>;
