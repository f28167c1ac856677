import { Operation, SorobanDataBuilder, TransactionBuilder, xdr } from '@stellar/stellar-sdk';
import { afterEach, beforeEach, expect, test } from 'vitest';
import {
  balanceKey,
  day,
  invoke,
  oneXlm,
  resultCode,
  signed,
  sorobanData,
  startFixture,
  transfer,
  xlm,
} from './fixture.ts';

// A contract's balance is a persistent entry, so XLM sent to a contract makes one.
const holder = xlm;
const key = balanceKey(xlm, holder);
const minPersistent = 2_073_600;

let net, alice, created;
beforeEach(async () => {
  net = await startFixture();
  alice = await net.newAccount();
  created = await net.send(alice, transfer(alice, holder, oneXlm));
});
afterEach(() => net.stop());

const liveUntil = async (ledgerKey = key) =>
  (await net.server.getLedgerEntries(ledgerKey)).entries[0]?.liveUntilLedgerSeq;
const skipDays = (days) => net.call('sandbox_advanceTime', { seconds: days * day });

test('a persistent entry is archived after its lifetime, and still reads', async () => {
  expect(await liveUntil()).toBe(created.ledger + minPersistent - 1);
  await skipDays(119);
  expect(await liveUntil()).toBeGreaterThan(0);
  await skipDays(2);
  expect(await liveUntil()).toBe(0);
  expect(await net.read(alice, invoke(xlm, 'balance', holder))).toBe(oneXlm);
});

test('an invocation restores what it lists and pays the rent; unlisted, it fails', async () => {
  const usual = await net.send(alice, transfer(alice, holder, oneXlm));
  await skipDays(1000);
  const prepared = await net.prepare(alice, transfer(alice, holder, oneXlm));
  const data = sorobanData(prepared);
  expect(data.ext.value.archivedSorobanEntries).toHaveLength(2);

  const unlisted = new xdr.SorobanTransactionData({
    resources: data.resources,
    resourceFee: data.resourceFee,
    ext: xdr.SorobanTransactionDataExt.v0(),
  });
  const builder = TransactionBuilder.cloneFrom(prepared, { fee: '100' }).setSorobanData(unlisted);
  const failed = await net.apply(signed(builder.build(), alice));
  expect(resultCode(failed.resultXdr)).toBe('invokeHostFunctionEntryArchived');

  const restored = await net.send(alice, transfer(alice, holder, oneXlm));
  const changes = restored.resultMetaXdr.value.operations[0].changes.map(({ type }) => type);
  expect(changes).toContain('ledgerEntryRestored');
  expect(restored.resultXdr.feeCharged).toBeGreaterThan(usual.resultXdr.feeCharged * 10n);
  expect(await liveUntil()).toBe(restored.ledger + minPersistent - 1);
  expect(await net.read(alice, invoke(xlm, 'balance', holder))).toBe(3n * oneXlm);
});

test('the restore operation brings an entry back', async () => {
  await skipDays(121);
  const restored = await net.send(alice, Operation.restoreFootprint({}), {
    sorobanData: new SorobanDataBuilder().setReadWrite([key]).build(),
  });
  expect(await liveUntil()).toBe(restored.ledger + minPersistent - 1);
});

test('the extend operation lengthens a lifetime, up to the maximum', async () => {
  const extend = (extendTo) =>
    net.send(alice, Operation.extendFootprintTtl({ extendTo }), {
      sorobanData: new SorobanDataBuilder().setReadOnly([key]).build(),
    });
  const extended = await extend(3_110_399);
  expect(await liveUntil()).toBe(extended.ledger + 3_110_399);
  expect(extended.resultMetaXdr.value.sorobanMeta.ext.value.rentFeeCharged).toBeGreaterThan(0n);
  await expect(extend(3_110_400)).rejects.toThrow('extendTo must be below');
});

test('a temporary entry is gone after its lifetime, and can be made anew', async () => {
  const approve = async () => {
    const { latestLedger } = await net.server.getHealth();
    return net.prepare(
      alice,
      invoke(xlm, 'approve', alice.publicKey(), holder, 5n, latestLedger + 100),
    );
  };
  const prepared = await approve();
  const [allowance] = sorobanData(prepared).resources.footprint.readWrite;
  const applied = await net.apply(signed(prepared, alice));
  expect(await liveUntil(allowance)).toBe(applied.ledger + 17_280 - 1);

  await skipDays(2);
  expect((await net.server.getLedgerEntries(allowance)).entries).toEqual([]);
  expect((await net.apply(signed(await approve(), alice))).status).toBe('SUCCESS');
  expect(await net.read(alice, invoke(xlm, 'allowance', alice.publicKey(), holder))).toBe(5n);
});
