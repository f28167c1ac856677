import { afterAll, beforeAll, expect, test } from 'vitest';
import { priceBetween } from '#client/keys/quote.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { withoutPadding } from '../unpadded.ts';
import { AMPLE, buy, newCreator, refusal, XLM } from './support.ts';

const START_BALANCE = 10_000n * XLM;
const terms = { curve: 'Linear', base_price: XLM, slope: XLM / 10n, trade_fee_bps: 500 } as const;
const costOfKey = (supply: number) => (priceBetween(terms, supply, supply + 1) * 105n) / 100n;

let world: RunningWorld;
beforeAll(async () => {
  world = withoutPadding(await startWorld());
});
afterAll(() => world.stop());

function buying(buyer: Signer, creator: Signer, max_total: bigint) {
  const order = { creator: creator.address, buyer: buyer.address, quantity: 1, max_total };
  return [buyer, world.chain.keys.buy_keys(order)] as const;
}

function selling(seller: Signer, creator: Signer, quantity: number, min_total = 0n) {
  const order = { creator: creator.address, seller: seller.address, quantity, min_total };
  return [seller, world.chain.keys.sell_keys(order)] as const;
}

function confirmed<T>(outcome: PromiseSettledResult<T> | undefined) {
  if (outcome?.status !== 'fulfilled') throw outcome?.reason;
  return outcome.value;
}

test('30 first-time buyers share a ledger, one too tight pays no price, and all sell together', async () => {
  const creator = await newCreator(world);
  const buyers = await Promise.all(Array.from({ length: 30 }, () => world.newAccount()));
  const tight = await world.newAccount();
  const outcomes = await world.sendTogether([
    ...buyers.map((buyer) => buying(buyer, creator, costOfKey(29))),
    buying(tight, creator, costOfKey(0)),
  ]);

  const buys = outcomes.slice(0, 30).map(confirmed);
  expect(new Set(buys.map(({ ledger }) => ledger)).size).toBe(1);
  for (const [index, buyer] of buyers.entries()) {
    const { result, feeCharged } = confirmed(outcomes[index]);
    expect(result.total_amount).toBe(costOfKey(index));
    const balance = await world.balance(world.tokens.XLM, buyer);
    expect(balance).toBe(START_BALANCE - costOfKey(index) - feeCharged);
  }

  expect(outcomes[30]).toMatchObject({ reason: refusal('SlippageExceeded', 16) });
  const networkFee = START_BALANCE - (await world.balance(world.tokens.XLM, tight));
  expect(networkFee).toBeLessThan(XLM / 100n);
  expect(await world.balance(world.tokens.XLM, world.chain.keys.address)).toBe(
    sumAmounts(buys.map(({ result }) => result.total_amount)),
  );
  const state = world.chain.keys.get_creator({ creator: creator.address });
  expect(await world.read(state)).toMatchObject({ supply: 30, holder_count: 30 });

  const sales = await world.sendTogether(buyers.map((buyer) => selling(buyer, creator, 1)));
  expect(new Set(sales.map((sale) => confirmed(sale).ledger)).size).toBe(1);
  expect(await world.read(state)).toMatchObject({ supply: 0, holder_count: 0 });
});

test('a buy simulated with no refund gets one when others sell out first', async () => {
  const creator = await newCreator(world, 'Linear', 10);
  const buyer = await world.newAccount();
  const [, bought] = await world.sendTogether([
    selling(creator, creator, 10),
    buying(buyer, creator, costOfKey(10)),
  ]);
  const { result, feeCharged } = confirmed(bought);
  expect(result.total_amount).toBe(costOfKey(0));
  const balance = await world.balance(world.tokens.XLM, buyer);
  expect(balance).toBe(START_BALANCE - costOfKey(0) - feeCharged);
});

test('a sale that others overtake is refused below its limit and keeps its keys', async () => {
  const creator = await newCreator(world, 'Linear', 10);
  const holder = await world.newAccount();
  await buy(world, holder, creator, 1);
  const position = { creator: creator.address, wallet: holder.address };
  const quote = await world.read(
    world.chain.keys.get_sell_quote({ ...position, holder: holder.address }),
  );
  const [, late] = await world.sendTogether([
    selling(creator, creator, 1),
    selling(holder, creator, 1, quote.total_amount),
  ]);
  expect(late).toMatchObject({ reason: refusal('SlippageExceeded', 16) });
  expect(await world.read(world.chain.keys.get_key_balance(position))).toBe(1);
});

test('of two launches in one ledger, the second has no effect and works when built again', async () => {
  const [first, second] = [await world.newAccount(), await world.newAccount()];
  const launching = (account: Signer, handle: string) =>
    [account, world.chain.keys.register_creator({ creator: account.address, handle })] as const;
  const outcomes = await world.sendTogether([launching(first, 'early'), launching(second, 'late')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  await world.send(...launching(second, 'late'));
  const { items } = await world.read(world.chain.keys.get_creators({ cursor: 0, limit: 2 }));
  expect(items.map(({ handle }) => handle)).toEqual(['late', 'early']);
});

test('withdrawals simulated on nothing pay what a trade in the same ledger earned', async () => {
  const { keys } = world.chain;
  const { user1, user2 } = world.accounts;
  const creator = await newCreator(world);
  await world.send(user1, keys.withdraw_protocol_fees());
  const [, forCreator, forProtocol] = await world.sendTogether<unknown>([
    buying(user2, creator, AMPLE),
    [creator, keys.withdraw_creator_fees({ creator: creator.address })],
    [user1, keys.withdraw_protocol_fees()],
  ]);
  expect(confirmed(forCreator).result).toBe(400_000n);
  expect(confirmed(forProtocol).result).toBe(100_000n);
});
