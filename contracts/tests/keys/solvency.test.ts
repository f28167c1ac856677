import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Curve, Terms } from '#client/generated/keys.ts';
import { readKeysPortfolio } from '#client/keys/reads.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { type Random, seededRandom } from '#testing/random.ts';
import { type RunningWorld, startWorld, type World } from '#testing/world.ts';
import { buy, contractBalance, newCreator, sell, withFreshKeys } from './support.ts';

const STEPS = 50;

let network: RunningWorld;
beforeAll(async () => {
  network = await startWorld();
});
afterAll(() => network.stop());

/** What the test itself has seen happen to one creator. */
interface Book {
  creator: Signer;
  balances: Map<Signer, number>;
  unpaidFees: bigint;
  /** Those of the first buy since the supply was last 0. */
  terms?: Terms;
}

interface Run {
  world: World;
  random: Random;
  books: Book[];
  traders: Signer[];
  protocolFees: bigint;
}

const supplyOf = ({ balances }: Book) => [...balances.values()].reduce((a, b) => a + b, 0);

/** Key by key, as a check on the contract's closed forms. */
function reserveOf({ curve, base_price, slope }: Terms, supply: number) {
  const step = (s: bigint) => ({ Flat: 0n, Linear: s, Quadratic: s * s })[curve];
  return sumAmounts(Array.from({ length: supply }, (_, s) => base_price + slope * step(BigInt(s))));
}

async function trade(run: Run, book: Book, trader: Signer, change: number) {
  const { world } = run;
  const creator = book.creator.address;
  book.terms ??= (await world.read(world.chain.keys.find_creator({ creator })))?.terms;
  const { result } = await (change > 0 ? buy : sell)(world, trader, book.creator, Math.abs(change));
  book.balances.set(trader, (book.balances.get(trader) ?? 0) + change);
  book.unpaidFees += result.creator_fee;
  run.protocolFees += result.protocol_fee;
  if (supplyOf(book) === 0) book.terms = undefined;
}

async function withdrawForCreator({ world }: Run, book: Book) {
  const call = world.chain.keys.withdraw_creator_fees({ creator: book.creator.address });
  expect((await world.send(book.creator, call)).result).toBe(book.unpaidFees);
  book.unpaidFees = 0n;
}

async function withdrawForProtocol(run: Run) {
  const { world } = run;
  const call = world.chain.keys.withdraw_protocol_fees();
  expect((await world.send(world.accounts.user1, call)).result).toBe(run.protocolFees);
  run.protocolFees = 0n;
}

async function changeTerms({ world, random }: Run) {
  const { keys } = world.chain;
  const admin = world.accounts.admin.address;
  const protocol_bps = random.below(5001);
  const change = random.pick([
    keys.set_key_price({ admin, price: BigInt(1 + random.below(20_000_000)) }),
    keys.set_curve_slope({ admin, slope: BigInt(random.below(100_000)) }),
    keys.set_trade_fee({ admin, trade_fee_bps: random.below(10_001) }),
    keys.set_fee_config({ admin, creator_bps: 10_000 - protocol_bps, protocol_bps }),
  ]);
  await world.send(world.accounts.admin, change);
}

function takeStep(run: Run) {
  const { random } = run;
  const book = random.pick(run.books);
  const trader = random.pick(run.traders);
  const held = book.balances.get(trader) ?? 0;
  const roll = random.below(100);
  if (roll < 22) return changeTerms(run);
  if (roll < 28) return withdrawForCreator(run, book);
  if (roll < 32) return withdrawForProtocol(run);
  if (held === 0 || roll < 50) return trade(run, book, trader, 1 + random.below(6));
  return trade(run, book, trader, random.chance(0.6) ? -held : -1 - random.below(held));
}

async function checkBooks({ world, books, traders, protocolFees }: Run) {
  const { keys } = world.chain;
  const [{ items }, { totals }, owed, balance, ...holdings] = await Promise.all([
    world.read(keys.get_creators({ cursor: 0, limit: 50 })),
    world.read(keys.get_overview()),
    world.read(keys.get_owed({ token: world.tokens.XLM })),
    contractBalance(world),
    ...traders.map(async ({ address }) => (await readKeysPortfolio(world.chain, address)).holdings),
  ]);
  expect(holdings.flat().filter(({ key_count }) => key_count === 0)).toEqual([]);
  for (const book of books) {
    const { address } = book.creator;
    const counts = holdings.map(
      (held) => held.find(({ creator }) => creator.creator === address)?.key_count ?? 0,
    );
    expect(counts).toEqual(traders.map((trader) => book.balances.get(trader) ?? 0));
    expect(items.find(({ creator }) => creator === address)).toMatchObject({
      supply: supplyOf(book),
      holder_count: counts.filter((count) => count > 0).length,
      reserve: book.terms ? reserveOf(book.terms, supplyOf(book)) : 0n,
      unpaid_fees: book.unpaidFees,
      ...(book.terms && { terms: book.terms }),
    });
  }
  const reserves = sumAmounts(items.map(({ reserve }) => reserve));
  const creatorFees = sumAmounts(books.map(({ unpaidFees }) => unpaidFees));
  expect(totals).toMatchObject({
    reserves,
    unpaid_creator_fees: creatorFees,
    unpaid_protocol_fees: protocolFees,
  });
  expect([balance, owed]).toEqual(Array(2).fill(reserves + creatorFees + protocolFees));
}

test.for([1, 2, 3])(
  'the books balance after every step, and empty to zero (seed %d)',
  async (seed) => {
    const world = await withFreshKeys(network);
    const { admin, treasury } = world.accounts;
    const recipients = { admin: admin.address, treasury: treasury.address };
    await world.send(admin, world.chain.keys.set_treasury_address(recipients));
    const books: Book[] = [];
    for (const curve of ['Flat', 'Linear', 'Quadratic'] satisfies Curve[]) {
      books.push({ creator: await newCreator(world, curve), balances: new Map(), unpaidFees: 0n });
    }
    const traders = await Promise.all([1, 2, 3].map(() => world.newAccount()));
    const run: Run = { world, random: seededRandom(seed), books, traders, protocolFees: 0n };

    for (let step = 0; step < STEPS; step++) {
      await takeStep(run);
      await checkBooks(run);
    }

    expect(await contractBalance(world)).toBeGreaterThan(0n);
    await world.send(admin, world.chain.keys.pause({ admin: admin.address }));
    for (const book of books) {
      for (const [trader, held] of book.balances)
        if (held > 0) await trade(run, book, trader, -held);
      await withdrawForCreator(run, book);
    }
    await withdrawForProtocol(run);
    await checkBooks(run);
    expect(await contractBalance(world)).toBe(0n);
  },
);
