import { TransactionEnvelope } from '@stellar/stellar-sdk/xdr';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PROFILE_MAX_BYTES } from '#client/keys/limits.ts';
import { readKeysPortfolio } from '#client/keys/reads.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { AMPLE, buy, newCreator, sell } from './support.ts';

const CREATOR_COUNT = 53;
const DAY = 86_400;
const LEDGERS_PER_DAY = 17_280;

let world: RunningWorld;
let oldest: Signer;
const newestFirst: string[] = [];
const instructionsAtFirst = { buy: 0, sell: 0 };

function prepareTrades() {
  const { keys } = world.chain;
  const trader = world.accounts.user1;
  const order = { creator: oldest.address, quantity: 1, max_total: AMPLE, min_total: 0n };
  return Promise.all([
    world.prepare(trader, keys.buy_keys({ ...order, buyer: trader.address })),
    world.prepare(trader, keys.sell_keys({ ...order, seller: trader.address })),
  ]);
}

beforeAll(async () => {
  world = await startWorld();
  const { name, bio, link } = PROFILE_MAX_BYTES;
  const profile = { name: 'n'.repeat(name), bio: 'b'.repeat(bio), link: 'l'.repeat(link) };
  for (let index = 0; index < CREATOR_COUNT; index++) {
    const account = await newCreator(world);
    const creator = account.address;
    await world.send(account, world.chain.keys.set_creator_profile({ creator, ...profile }));
    await buy(world, world.accounts.user1, account, 2);
    newestFirst.unshift(creator);
    if (index > 0) continue;
    oldest = account;
    const [purchase, sale] = await prepareTrades();
    Object.assign(instructionsAtFirst, { buy: purchase.instructions, sell: sale.instructions });
  }
});
afterAll(() => world.stop());

test.for([
  { cursor: 0, limit: 0, next: 0 },
  { cursor: 0, limit: 9999, next: 50 },
  { cursor: 50, limit: 50, next: 53 },
  { cursor: 53, limit: 10, next: 53 },
  { cursor: 2 ** 32 - 1, limit: 10, next: 2 ** 32 - 1 },
])('a page of $limit from $cursor ends at $next', async ({ cursor, limit, next }) => {
  const { keys } = world.chain;
  const wallet = world.accounts.user1.address;
  const creators = await world.read(keys.get_creators({ cursor, limit }));
  const holdings = await world.read(keys.get_holdings({ wallet, cursor, limit }));
  for (const page of [creators, holdings]) {
    expect(page).toMatchObject({ next_cursor: next, total_count: CREATOR_COUNT });
  }
  expect(creators.items.map(({ creator }) => creator)).toEqual(newestFirst.slice(cursor, next));
  expect(holdings.items.map(({ creator }) => creator.creator)).toEqual(
    newestFirst.toReversed().slice(cursor, next),
  );
});

test('a trade costs under 5 million instructions, and no more among many creators', async () => {
  const [purchase, sale] = await prepareTrades();
  expect(Math.max(purchase.instructions, sale.instructions)).toBeLessThan(5_000_000);
  expect(purchase.instructions / instructionsAtFirst.buy).toBeCloseTo(1, 2);
  expect(sale.instructions / instructionsAtFirst.sell).toBeCloseTo(1, 2);
});

test('a trade keeps what it writes alive for 30 days', async () => {
  await world.skip(110 * DAY);
  const [purchase] = await prepareTrades();
  const { ledger } = await world.submit(world.accounts.user1, purchase);
  const envelope = TransactionEnvelope.fromXdr(purchase.envelope, 'base64');
  const ext = envelope.type === 'envelopeTypeTx' ? envelope.v1.tx.ext : undefined;
  const written = ext?.type === 'sorobanData' ? ext.sorobanData.resources.footprint.readWrite : [];
  const entries = await Promise.all(
    written.filter(({ type }) => type === 'contractData').map((key) => world.chain.readEntry(key)),
  );
  // The holding, the creator, the totals, and the contract's balance in the token.
  expect(entries).toHaveLength(4);
  for (const { liveUntilLedger } of entries) {
    expect(liveUntilLedger).toBeGreaterThanOrEqual(ledger + 29 * LEDGERS_PER_DAY);
  }
});

test('selling out of one creator leaves every other holding listed once', async () => {
  const { user1 } = world.accounts;
  await sell(world, user1, oldest, 3);
  const { holdings } = await readKeysPortfolio(world.chain, user1.address);
  expect(holdings.map(({ creator }) => creator.creator).toSorted()).toEqual(
    newestFirst.slice(0, -1).toSorted(),
  );
});

test('keys that were archived for years still sell for their full price', async () => {
  const { user1 } = world.accounts;
  const order = { creator: newestFirst[0]!, seller: user1.address, quantity: 2, min_total: 0n };
  await world.skip(1000 * DAY);
  const sale = await world.prepare(user1, {
    title: 'Sell',
    call: world.chain.keys.sell_keys(order),
  });
  expect(sale.review.restoredEntries).toBeGreaterThan(0);
  expect((await world.submit(user1, sale)).result.total_amount).toBe(19_950_000n);
});
