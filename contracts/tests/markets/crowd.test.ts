// Many users at once, and what a call costs when every shared record is full.
import { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { decodeDiagnostics, simulate } from '#client/calls/read.ts';
import { HOUR, MAX_CLAIMS } from '#client/markets/limits.ts';
import { payoutIf } from '#client/markets/payouts.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { startWorld } from '#testing/world.ts';
import { withoutPadding } from '../unpadded.ts';
import { frozenClock, largestTerms, poolsIn } from './pools.ts';

const MAX_INSTRUCTIONS = 5_000_000;
const MAX_EVENT_BYTES = 16_384;
let world, pools, markets;
const earners = [];

beforeAll(async () => {
  world = withoutPadding(await startWorld(frozenClock));
  pools = poolsIn(world);
  markets = world.chain.markets;
});
afterAll(() => world.stop());

async function inOneLedger(sends) {
  const settled = await world.sendTogether(sends);
  expect(settled.filter(({ status }) => status === 'rejected')).toEqual([]);
  expect(new Set(settled.map(({ value }) => value.ledger)).size).toBe(1);
  return settled.map(({ value }) => value.result);
}

async function resourcesOf(call, source) {
  const { transactionData } = await simulate(world.chain, call, source);
  return SorobanTransactionData.fromXdr(transactionData, 'base64').resources;
}

// The second crowd overflows the leaderboard, and its first claim also makes the proposal final.
test.each([0n, HOUR])(
  '30 first-time users stake in one ledger and claim in one (dispute window %s)',
  async (dispute_window) => {
    const users = await Promise.all(Array.from({ length: 30 }, () => world.newAccount()));
    const amounts = users.map(
      (_, index) => 1000n + BigInt((index * 37) % 30) * 70n + dispute_window / 100n,
    );
    const pool_id = await pools.create({ dispute_window, category: `crowd ${dispute_window}` });
    await inOneLedger(
      users.map((user, index) => [
        user,
        markets.place_prediction({
          user: user.address,
          pool_id,
          amount: amounts[index],
          outcome: 1,
        }),
      ]),
    );
    await pools.stake(world.accounts.user1, pool_id, 0, 99_991n);
    await world.skip(HOUR);
    await pools.resolve(pool_id, 1);
    await world.skip(dispute_window);

    const pool = await pools.get(pool_id);
    const paid = await inOneLedger(
      users.map((user) => [user, markets.claim_winnings({ user: user.address, pool_id })]),
    );
    expect(pool.participant_count).toBe(31);
    expect(paid).toEqual(amounts.map((amount) => payoutIf(pool, 1, amount)));
    expect(await pools.withdrawFees(pool.token)).toBe(pool.total_stake - sumAmounts(paid));
    expect(await world.balance(pool.token, markets.address)).toBe(0n);

    earners.push(...users.map(({ address }, index) => [address, paid[index]]));
    const board = await world.read(markets.get_top_users_by_winnings({ limit: 9999 }));
    expect(board.map(({ user, total_winnings }) => [user, total_winnings])).toEqual(
      earners.toSorted((a, b) => Number(b[1] - a[1])).slice(0, 50),
    );
  },
);

test('others’ stakes and claims add nothing to a call’s entries or written bytes', async () => {
  const { user1, user2, user3 } = world.accounts;
  const pool_id = await pools.create({ dispute_window: HOUR });
  const expectCovered = async (call, othersAct) => {
    const keysOf = (keys) => keys.map((key) => key.toXdr('base64'));
    const before = await resourcesOf(call, user2.address);
    await othersAct();
    const after = await resourcesOf(call, user2.address);
    const { readOnly, readWrite } = before.footprint;
    expect(keysOf(readWrite)).toEqual(expect.arrayContaining(keysOf(after.footprint.readWrite)));
    expect(keysOf([...readOnly, ...readWrite])).toEqual(
      expect.arrayContaining(keysOf(after.footprint.readOnly)),
    );
    expect(after.writeBytes).toBeLessThanOrEqual(before.writeBytes);
  };
  const user = user2.address;
  await expectCovered(markets.place_prediction({ user, pool_id, amount: 1n, outcome: 1 }), () =>
    pools.stake(user3, pool_id, 1, 10n ** 6n),
  );
  await pools.stake(user2, pool_id, 1, 1n);
  await pools.stake(user1, pool_id, 0, 1001n);
  await world.skip(HOUR);
  await pools.resolve(pool_id, 1);
  await world.skip(HOUR);
  await expectCovered(markets.claim_winnings({ user, pool_id }), () => pools.claim(user3, pool_id));
});

test('the dearest stake and claim stay under 5 million instructions', async () => {
  const { keys } = world.chain;
  const signer = await world.newAccount();
  const user = signer.address;
  const launch = { handle: 'dearest', curve: 'Flat', quantity: 1, max_total: 10n ** 8n };
  await world.send(signer, keys.launch_creator({ creator: user, ...launch }));
  const terms = { ...largestTerms, dispute_window: HOUR, holders_only: true };
  const pool_id = await pools.create(terms, signer);
  const instructions = [];
  for (let outcome = 0; outcome < 16; outcome++) {
    const stake = markets.place_prediction({ user, pool_id, amount: 10n ** 9n, outcome });
    const prepared = await world.prepare(signer, stake);
    instructions.push(prepared.instructions);
    await world.submit(signer, prepared);
  }
  await world.skip(HOUR);
  await pools.resolve(pool_id, 15);
  await world.skip(HOUR);
  instructions.push(
    (await resourcesOf(markets.claim_winnings({ user, pool_id }), user)).instructions,
  );
  expect(Math.max(...instructions)).toBeLessThan(MAX_INSTRUCTIONS);
});

test('one claim makes 20 proposals final, with room for a transfer each in the event limit', async () => {
  const { user1 } = world.accounts;
  const tokens = [world.tokens.USDC, world.tokens.XLM, world.tokens.BTC];
  const pool_ids = [];
  for (let index = 0; index < MAX_CLAIMS; index++) {
    pool_ids.push(await pools.create({ token: tokens[index % 3], dispute_window: HOUR }));
    await pools.stake(user1, pool_ids[index], 1, BigInt(index + 1));
  }
  await world.skip(HOUR);
  for (const id of pool_ids) await pools.resolve(id, 1);
  await world.skip(HOUR);

  const call = markets.claim_many({ user: user1.address, pool_ids });
  const sizes = decodeDiagnostics((await simulate(world.chain, call)).events)
    .filter(({ event }) => event.type.name === 'contract')
    .map(({ event }) => event.toXdr().length);
  const transfers = sizes.splice(-tokens.length);
  // An asset code of 12 characters adds 8 bytes to USDC's transfer, and each amount returned is 20.
  const worstCase =
    sizes.reduce((a, b) => a + b) + MAX_CLAIMS * (Math.max(...transfers) + 8 + 20) + 12;
  expect(worstCase).toBeLessThanOrEqual(MAX_EVENT_BYTES);

  const before = await world.balance(world.tokens.USDC, user1);
  const { result } = await world.send(user1, call);
  expect(result).toEqual(pool_ids.map((_, index) => BigInt(index + 1)));
  expect((await world.balance(world.tokens.USDC, user1)) - before).toBe(70n);
});
