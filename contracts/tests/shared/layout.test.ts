// Money outlives code, so the bytes of a stored record are an interface too.
import { scValToNative, StrKey } from '@stellar/stellar-sdk/base';
import { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { afterAll, expect, test } from 'vitest';
import { simulate } from '#client/calls/read.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn } from '../markets/pools.ts';

const world = await startWorld(frozenClock);
afterAll(() => world.stop());
const { keys, markets, commitments, donations } = world.chain;
const { user1 } = world.accounts;
const user = user1.address;
const token = world.tokens.XLM;

const integer = (bytes) => (value) =>
  Buffer.from(value.toString(16).padStart(2 * bytes, '0'), 'hex').toReversed();
const [u8, u32, u64, i128] = [1, 4, 8, 16].map(integer);
const zeros = (bytes) => Buffer.alloc(bytes);
const text = (value) => [u8(value.length), Buffer.from(value)];
const account = [u8(0), StrKey.decodeEd25519PublicKey(user)];
const hex = (...fields) => Buffer.concat(fields.flat()).toString('hex');

/** Sends the call, and gives the records of version 2 that it wrote, by the name in their keys. */
async function packedBy(call) {
  const { transactionData } = await simulate(world.chain, call, user);
  const { readWrite } = SorobanTransactionData.fromXdr(transactionData, 'base64').resources
    .footprint;
  await world.send(user1, call);
  const entries = await Promise.all(readWrite.map((key) => world.chain.readEntry(key)));
  const packed = entries.flatMap(({ data }) => {
    if (data.type !== 'contractData') return [];
    const [version, body] = [scValToNative(data.contractData.val)].flat();
    return version === 'V2' ? [[scValToNative(data.contractData.key)[0], hex(body)]] : [];
  });
  return Object.fromEntries(packed);
}

test('markets', async () => {
  const pool_id = await poolsIn(world).create({ category: 'rain' });
  const [now, stake] = [u64(await world.now()), i128(700)];
  const undecided = [zeros(46), zeros(59), u32(0), zeros(17), i128(0)];
  expect(
    await packedBy(markets.place_prediction({ user, pool_id, amount: 700n, outcome: 1 })),
  ).toEqual({
    Participation: hex(u8(1), u32(1), stake, now, u8(0)),
    User: hex(
      u32(1),
      u32(1),
      u32(0),
      stake,
      stake,
      i128(0),
      now,
      u32(0),
      [u8(1), u64(pool_id), u32(0)],
      u8(1),
      text('rain'),
    ),
    State: hex(
      u8(0),
      [u8(2), i128(0), stake],
      stake,
      u32(1),
      u32(1),
      undecided,
      stake,
      i128(0),
      i128(0),
      zeros(9),
    ),
    Books: hex(stake, i128(0)),
    Totals: hex([1, 1, 0, 1, 1].map(u32), u64(1), stake, stake, i128(0)),
    Category: hex([1, 0, 1].map(u32), stake),
  });
});

test('keys', async () => {
  const [now, price, creatorFee] = [u64(await world.now()), i128(10 ** 7), i128(400_000)];
  const terms = [u8(2), price, i128(10 ** 6), u32(500)];
  const launch = {
    creator: user,
    handle: 'amy',
    curve: 'Quadratic',
    quantity: 1,
    max_total: 10n ** 8n,
  };
  expect(await packedBy(keys.launch_creator(launch))).toEqual({
    Creator: hex(
      text('amy'),
      terms,
      u32(1),
      u32(1),
      price,
      account,
      creatorFee,
      creatorFee,
      price,
      now,
      now,
    ),
    Holding: hex(u32(1), i128(10_500_000), u32(0)),
    HoldingCount: hex(u32(1), u8(1), account),
    Totals: hex(price, creatorFee, i128(100_000), price, u64(1)),
  });
});

test('commitments and donations', async () => {
  const [now, amount] = [u64(await world.now()), i128(900)];
  const rules = {
    duration_days: 3,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 9n,
  };
  const packedRules = [u32(3), u32(10), ...text('safe'), u32(5), i128(9)];
  const asset = [u8(1), StrKey.decodeContract(token)];
  const active = [zeros(9), u8(0), i128(0), i128(0), u8(0)];
  expect(
    await packedBy(
      commitments.create_commitment({ owner: user, amount: 900n, asset_address: token, rules }),
    ),
  ).toEqual({
    Commitment: hex(account, packedRules, amount, asset, now, u32(1000), amount, u8(0), active),
    Totals: hex(amount, amount, i128(0)),
  });
  expect(
    await packedBy(donations.donate({ donor: user, recipient: user, token, amount: 900n })),
  ).toEqual({ Donations: hex(amount, amount, u32(1)) });
});
