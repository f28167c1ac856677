import { randomBytes } from 'node:crypto';
import { Address, rpc, scValToNative, StrKey, xdr } from '@stellar/stellar-sdk';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { day, startFixture, transfer, xlm } from './fixture.ts';

let net, alice, filters;
const name = (text) => xdr.ScVal.scvSymbol(text).toXdr('base64');
const amounts = ({ events }) => events.map(({ value }) => scValToNative(value));
const ledgerOf = (cursor) => Number(BigInt(cursor.split('-')[0]) >> 32n);
const pay = (amount) => net.send(alice, transfer(alice, xlm, amount));

beforeEach(async () => {
  net = await startFixture({ now: () => 1_800_000_000_000 });
  alice = await net.newAccount();
  const sender = new Address(alice.publicKey()).toScVal().toXdr('base64');
  filters = [{ type: 'contract', contractIds: [xlm], topics: [[name('transfer'), sender, '**']] }];
});
afterEach(() => net.stop());

test('a full page ends at its last event, and a short one at the end of the range', async () => {
  const first = await pay(1n);
  await pay(2n);
  await pay(3n);
  const full = await net.server.getEvents({ startLedger: 1, filters, limit: 2 });
  expect(amounts(full)).toEqual([1n, 2n]);
  expect(full.events[0]).toMatchObject({ ledger: first.ledger, txHash: first.txHash });
  expect(full.cursor).toBe(full.events[1].id);

  const short = await net.server.getEvents({ cursor: full.cursor, filters, limit: 2 });
  expect(amounts(short)).toEqual([3n]);
  expect(ledgerOf(short.cursor)).toBe(short.latestLedger);
  expect(amounts(await net.server.getEvents({ cursor: short.cursor, filters }))).toEqual([]);

  const endLedger = first.ledger + 1;
  expect(amounts(await net.server.getEvents({ startLedger: 1, endLedger, filters }))).toEqual([1n]);
});

test('a pattern must match the number of topics, and fees come around the transaction', async () => {
  const { ledger } = await pay(1n);
  const names = async (...topics) => {
    const { events } = await net.server.getEvents({ startLedger: ledger, filters: [{ topics }] });
    return events.map(({ topic }) => scValToNative(topic[0]));
  };
  expect(await names()).toEqual(['fee', 'transfer', 'fee']);
  expect(await names([name('transfer'), '*', '*'])).toEqual([]);
  expect(await names([name('mint'), '**'], ['*', '*', '*', '*'])).toEqual(['transfer']);
});

test('a filter takes a list of types, as the Go client sends it', async () => {
  await pay(1n);
  const ask = (type) =>
    net.call('getEvents', { startLedger: 1, filters: [{ ...filters[0], type }] });
  for (const type of ['system,contract', 'contract,system', '']) {
    expect((await ask(type)).result.events).toHaveLength(1);
  }
  expect((await ask('system')).result.events).toEqual([]);
  expect((await ask('contract,diagnostic')).error.code).toBe(-32602);
});

test('one call scans 10,000 ledgers, so an empty page is not the end', async () => {
  await net.call('sandbox_advanceTime', { seconds: day });
  await pay(1n);
  const empty = await net.server.getEvents({ startLedger: 1, filters });
  expect(empty.events).toEqual([]);
  expect(ledgerOf(empty.cursor)).toBe(10_000);
  expect(amounts(await net.server.getEvents({ cursor: empty.cursor, filters }))).toEqual([1n]);
});

test('events and transactions are forgotten after 120,960 ledgers', async () => {
  const { ledger, txHash } = await pay(1n);
  await net.call('sandbox_advanceTime', { seconds: 120_959 * 5 });
  expect(amounts(await net.server.getEvents({ startLedger: ledger, filters }))).toEqual([1n]);

  await net.call('sandbox_advanceTime', { seconds: 5 });
  expect((await net.server.getTransaction(txHash)).status).toBe('NOT_FOUND');
  const latest = ledger + 120_960;
  for (const startLedger of [ledger, latest + 1]) {
    const { error } = await net.call('getEvents', { startLedger });
    expect(error.code).toBe(-32600);
    expect(error.message.endsWith(`${ledger + 1} - ${latest}`)).toBe(true);
  }
});

test('the archive forgets no event, and scans to the end in one call', async () => {
  await pay(1n);
  await net.call('sandbox_advanceTime', { seconds: 365 * day });
  await pay(2n);
  const archive = new rpc.Server(`${net.url}/rpc/archive`, { allowHttp: true });
  expect(amounts(await archive.getEvents({ startLedger: 1, filters }))).toEqual([1n, 2n]);
});

test('a transaction reads the same after hundreds of others have followed it', async () => {
  const { txHash: hash } = await pay(1n);
  const before = await net.call('getTransaction', { hash });
  for (let count = 0; count < 260; count++) {
    const address = StrKey.encodeEd25519PublicKey(randomBytes(32));
    await net.sandbox.fetch(new Request(`${net.url}/friendbot?addr=${address}`));
  }
  const latestLedger = before.result.latestLedger + 260;
  const after = await net.call('getTransaction', { hash });
  expect(after.result).toEqual({ ...before.result, status: 'SUCCESS', latestLedger });
});

test('requests past the limits are refused', async () => {
  const cursor = '0000000004294967296-0000000000';
  for (const params of [
    { startLedger: undefined },
    { pagination: { cursor } },
    { pagination: { limit: 10_001 } },
    { filters: Array.from({ length: 6 }, () => ({})) },
    { filters: [{ contractIds: Array(6).fill(xlm) }] },
    { filters: [{ contractIds: [alice.publicKey()] }] },
    { filters: [{ topics: [['*', '*', '*', '*', '*']] }] },
    { filters: [{ topics: [['**', '*']] }] },
    { filters: [{ topics: [['transfer']] }] },
  ]) {
    expect((await net.call('getEvents', { startLedger: 1, ...params })).error.code).toBe(-32602);
  }
});
