import {
  Account,
  Keypair,
  SorobanDataBuilder,
  TransactionBuilder,
  xdr,
} from '@stellar/stellar-sdk';
import { beforeAll, expect, test } from 'vitest';
import { encode } from '../encoding.ts';
import { accountId } from '../ledger/account-entry.ts';
import { readAccount } from '../ledger/accounts.ts';
import { Entries } from '../ledger/entries.ts';
import { createNativeAsset, rootAccount } from '../ledger/native-asset.ts';
import { passphrase } from '../ledger/settings.ts';
import { invoke, signed, xlm } from '../tests/fixture.ts';
import { applyTransactions } from '../transactions/apply.ts';
import { hashEnvelope } from '../transactions/envelope.ts';
import { readSubmission } from '../transactions/validate.ts';
import { Executor } from './executor.ts';
import { compileExecutor } from './compile.ts';

const entries = new Entries();
let executor;
beforeAll(async () => {
  executor = new Executor(await compileExecutor(), entries);
  createNativeAsset(entries, executor);
});

const root = rootAccount.publicKey();
const invocation = (sequence, { body }) => ({
  sequence,
  closeTime: 0,
  seed: [...Keypair.random().rawPublicKey()],
  source: encode(accountId(root)),
  operation: encode(body),
});
const readBalance = () =>
  executor.simulate({
    invocation: invocation(2, invoke(xlm, 'balance', root)),
    data: null,
    authMode: 'record',
    useUpgradedAuth: false,
    instructionLeeway: 0,
  });

// At the last ledger that can be numbered, any extension overflows. No request can get there.
const lastLedger = 2 ** 32 - 1;
const extendTo = (extendTo) => ({
  body: xdr.OperationBody.extendFootprintTtl(
    new xdr.ExtendFootprintTtlOp({ ext: xdr.ExtensionPoint.v0(), extendTo }),
  ),
});
const extension = extendTo(100);
const data = new SorobanDataBuilder().build();

test('a panic is reported with its message, and the next request finds every entry', () => {
  const before = readBalance();
  expect(before.error).toBeNull();
  const call = { invocation: invocation(lastLedger, extension), data: encode(data) };
  expect(() => executor.apply({ ...call, refundableFee: 0 })).toThrow(
    /The executor crashed: panicked at src\/lifetime.rs.*attempt to add with overflow/s,
  );
  expect(readBalance()).toEqual(before);
});

test('a panic fails its own transaction, and the rest of the ledger is applied', () => {
  const { sequence } = readAccount(entries, root);
  const declared = new SorobanDataBuilder().setResourceFee(100_000).build();
  const submissions = [extension, extendTo(0)].map(({ body }, index) => {
    const source = new Account(root, String(sequence + BigInt(index)));
    const transaction = new TransactionBuilder(source, {
      fee: '100',
      networkPassphrase: passphrase,
    })
      .addOperation(new xdr.Operation({ sourceAccount: null, body }))
      .setSorobanData(declared)
      .setTimeout(0)
      .build();
    const envelope = signed(transaction, rootAccount).toEnvelope();
    return readSubmission(envelope, hashEnvelope(envelope), executor);
  });
  const ledger = { sequence: lastLedger, closeTime: 0 };
  const applied = applyTransactions(submissions, { entries, executor, ledger, inclusionFee: 100n });
  expect(applied.map(({ result }) => result.result.type)).toEqual(['txInternalError', 'txSuccess']);
  expect(JSON.stringify(applied[0].meta.diagnosticEvents)).toContain('with overflow');
});

test('a request that is not understood is refused by name', () => {
  expect(() => executor.price({})).toThrow('missing field `instructions`');
  expect(readBalance().error).toBeNull();
});

test('the module is compiled once', async () => {
  expect(await compileExecutor()).toBe(await compileExecutor());
});
