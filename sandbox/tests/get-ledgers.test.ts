import { hash, scValToNative, xdr } from '@stellar/stellar-sdk';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { day, signed, startFixture, transfer, xlm } from './fixture.ts';

const start = 1_800_000_000;
let net, alice;
beforeEach(async () => {
  net = await startFixture({ now: () => start * 1000 });
  alice = await net.newAccount();
});
afterEach(() => net.stop());

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const metaOf = ({ metadataXdr }) => xdr.LedgerCloseMeta.fromXdr(metadataXdr, 'base64').value;
const skip = (seconds) => net.call('sandbox_advanceTime', { seconds });

test("a ledger's meta holds its transactions, with their fees, results and events", async () => {
  const senders = [alice, await net.newAccount()];
  const transactions = await Promise.all(
    senders.map(async (from, index) =>
      signed(await net.prepare(from, transfer(from, xlm, BigInt(index + 1))), from),
    ),
  );
  const [{ ledger: startLedger }] = await net.applyTogether(transactions);

  const [ledger] = (await net.server.getLedgers({ startLedger })).ledgers;
  const { ledgerHeader, txSet, txProcessing } = ledger.metadataXdr.value;
  expect(ledger.hash).toBe(hex(hash(ledgerHeader.header.toXdr())));
  expect(ledger.headerXdr.toXdr('hex')).toBe(ledgerHeader.toXdr('hex'));
  const envelopes = txSet.value.phases[1].value.executionStages.flat(2);
  expect(new Set(envelopes.map((envelope) => envelope.toXdr('base64')))).toEqual(
    new Set(transactions.map((transaction) => transaction.toEnvelope().toXdr('base64'))),
  );
  expect(txProcessing).toHaveLength(2);
  for (const [index, { result, feeProcessing, txApplyProcessing }] of txProcessing.entries()) {
    const applied = await net.server.getTransaction(hex(transactions[index].hash()));
    expect(result.transactionHash.toXdr('hex')).toBe(applied.txHash);
    expect(txApplyProcessing.toXdr('hex')).toBe(applied.resultMetaXdr.toXdr('hex'));
    const [before, after] = feeProcessing.map(({ value }) => value.data.value.balance);
    expect(before - after).toBe(BigInt(transactions[index].fee));
    const [event] = txApplyProcessing.value.operations[0].events;
    expect(scValToNative(event.body.value.data)).toBe(BigInt(index + 1));
  }
});

test('pages give every ledger once, skipped ones too, each naming the one before', async () => {
  await skip(1000);
  await net.newAccount();
  const first = (await net.call('getLedgers', { startLedger: 1 })).result;
  expect(first).toMatchObject({
    cursor: '50',
    latestLedger: 203,
    latestLedgerCloseTime: start + 1000,
  });
  const rest = (await net.call('getLedgers', { pagination: { cursor: '50', limit: 200 } })).result;
  expect(rest.cursor).toBe('203');

  const ledgers = [...first.ledgers, ...rest.ledgers];
  expect(ledgers.map(({ sequence }) => sequence)).toEqual(
    Array.from({ length: 203 }, (_, at) => at + 1),
  );
  const named = ledgers.map((ledger) =>
    metaOf(ledger).ledgerHeader.header.previousLedgerHash.toXdr('hex'),
  );
  expect(named.slice(1)).toEqual(ledgers.slice(0, -1).map((ledger) => ledger.hash));
  expect(ledgers[101].ledgerCloseTime).toBe(String(start + 500));
  expect(ledgers.flatMap((ledger) => metaOf(ledger).txProcessing)).toHaveLength(2);
});

test('only the archive serves ledgers from before the retention window', async () => {
  const { ledger: startLedger } = await net.send(alice, transfer(alice, xlm, 1n));
  const params = { startLedger, pagination: { limit: 1 } };
  const { ledgers } = (await net.call('getLedgers', params)).result;
  const { oldestLedger, latestLedger } = (await skip(30 * day)).result;

  expect((await net.call('getLedgers', params)).error).toEqual({
    code: -32600,
    message: expect.stringContaining(
      `oldest ledger: ${oldestLedger} and the latest ledger: ${latestLedger}`,
    ),
  });
  expect((await net.call('getLedgers', params, '/rpc/archive')).result).toMatchObject({
    ledgers,
    oldestLedger,
  });
  const asJson = await net.call('getLedgers', { ...params, xdrFormat: 'json' }, '/rpc/archive');
  expect(asJson.result.ledgers[0].metadataJson.v2.tx_processing).toHaveLength(1);
});

test.each([
  [{}, -32600],
  [{ startLedger: 3 }, -32600],
  [{ startLedger: 1, pagination: { limit: 201 } }, -32600],
  [{ startLedger: 1, pagination: { cursor: '1' } }, -32600],
  [{ pagination: { cursor: '2' } }, -32602],
  [{ pagination: { cursor: 'next' } }, -32602],
])('%j is refused with %d', async (params, code) => {
  expect((await net.call('getLedgers', params)).error.code).toBe(code);
});
