// The tokens, and what their issuer and well-wishers do to a contract's balance.
import { address, bool, i128, unit } from '#client/calls/codec.ts';
import { type ContractSpec, fn } from '#client/calls/spec.ts';
import { BTC, bystander, issuer, tokens, treasury, USD, users } from '../cast.ts';
import { type Model, reach, refuseIf, type TokenBooks } from '../model.ts';
import { type Move, mover, type Rules, type WeightedDraw } from '../rig/move.ts';

/** The Stellar Asset Contract. BTC has its `mint` and `transfer`. */
export const assetSpec = {
  name: 'asset',
  functions: {
    trust: fn({ addr: address }, unit),
    mint: fn({ to: address, amount: i128 }, unit),
    transfer: fn({ from: address, to: address, amount: i128 }, unit),
    clawback: fn({ from: address, amount: i128 }, unit),
    set_authorized: fn({ id: address, authorize: bool }, unit),
  },
  errors: {},
  events: {},
} satisfies ContractSpec;

function booksOf(model: Model, token: string): TokenBooks {
  return (model.tokens[token] ??= { balances: {}, frozen: [], surplus: {} });
}

export const balanceOf = (model: Model, token: string, holder: string): bigint =>
  booksOf(model, token).balances[holder] ?? 0n;

export const surplusOf = (model: Model, token: string, contract: string): bigint =>
  booksOf(model, token).surplus[contract] ?? 0n;

const isBlocked = (model: Model, token: string, holder: string): boolean =>
  booksOf(model, token).frozen.includes(holder) || (token === USD && holder === bystander);

/** Version 1 does not look. */
export const isShort = (model: Model, token: string, contract: string): boolean =>
  model.versions[contract] !== 1 && surplusOf(model, token, contract) < 0n;

function add(amounts: Record<string, bigint>, holder: string, amount: bigint): void {
  amounts[holder] = (amounts[holder] ?? 0n) + amount;
}

export interface Payment {
  token: string;
  from: string;
  to: string;
  amount: bigint;
}

export const canPay = (model: Model, { token, from, to, amount }: Payment): boolean =>
  !isBlocked(model, token, from) &&
  !isBlocked(model, token, to) &&
  amount <= balanceOf(model, token, from);

/** One that the token refuses, even of nothing, is refused with `error`. */
export function pay(model: Model, payment: Payment, error: string): void {
  const { token, from, to, amount } = payment;
  refuseIf(model, { [error]: !canPay(model, payment) });
  if (amount === 0n) return;
  reach(model, {
    'paid out while paused': model.paused[from],
    'paid out while short': surplusOf(model, token, from) < 0n,
    'moved over 2^56': amount > 2n ** 56n,
    'moved over 2^120': amount > 2n ** 120n,
  });
  add(booksOf(model, token).balances, from, -amount);
  add(booksOf(model, token).balances, to, amount);
}

const rules = {
  mint(model, { to, amount }, token) {
    add(booksOf(model, token).balances, to, amount);
    add(booksOf(model, token).surplus, to, amount);
  },
  transfer(model, { from, to, amount }, token) {
    pay(model, { token, from, to, amount }, 'a blocked gift');
    add(booksOf(model, token).surplus, to, amount);
  },
  clawback(model, { from, amount }, token) {
    add(booksOf(model, token).balances, from, -amount);
    add(booksOf(model, token).surplus, from, -amount);
  },
  set_authorized(model, { id, authorize }, token) {
    const books = booksOf(model, token);
    books.frozen = authorize ? books.frozen.filter((each) => each !== id) : [...books.frozen, id];
  },
} satisfies Rules<typeof assetSpec>;

const usdMove = mover(assetSpec, USD, rules);
const btcMove = mover(assetSpec, BTC, rules);
export const tokenMove = (token: string): typeof usdMove => (token === USD ? usdMove : btcMove);

/** Two whales hold half of all that the token can count between them. The last user is poor. */
export function* fundUsers(among = tokens): Iterable<Move> {
  for (const token of among) {
    const whale = token === USD ? 2n ** 61n : 2n ** 125n;
    const amounts = [whale, whale, 10n ** 13n, 10n ** 11n, 10n ** 10n, 10n ** 8n];
    for (const [index, to] of users.entries()) {
      yield tokenMove(token)('mint', { to, amount: amounts[index] ?? 0n }, issuer);
    }
  }
}

const thaw = (id: string): Move => usdMove('set_authorized', { id, authorize: true }, issuer);

/** Undoes what the issuer did to `contract` and its users. */
export function* makeGood(model: Model, contract: string): Iterable<Move> {
  yield* booksOf(model, USD).frozen.map(thaw);
  const amount = -surplusOf(model, USD, contract);
  if (amount > 0n) yield usdMove('mint', { to: contract, amount }, issuer);
}

/** Harm is mended about four times as readily as it is done, so that most moves meet none. */
export function tokenDraws(contract: string, others: string[] = []): WeightedDraw[] {
  return [
    [
      1,
      (_, { pick }) => {
        const id = pick([contract, treasury, pick(users), pick([...users, ...others])]);
        return usdMove('set_authorized', { id, authorize: false }, issuer);
      },
    ],
    [
      1,
      (model, { pick, amount }) => {
        const held = balanceOf(model, USD, contract);
        if (held === 0n) return undefined;
        const taken = pick([1n, amount(held), held, surplusOf(model, USD, contract) + 1n]);
        if (taken <= 0n || taken > held) return undefined;
        return usdMove('clawback', { from: contract, amount: taken }, issuer);
      },
    ],
    [6, (model) => [...makeGood(model, contract)][0]],
    [
      0.5,
      (model, { pick, amount }) => {
        const gift = { from: pick(users), to: contract, amount: amount(1000n) };
        if (!canPay(model, { token: USD, ...gift })) return undefined;
        return usdMove('transfer', gift, gift.from);
      },
    ],
  ];
}
