import {
  Account,
  Asset,
  authorizeEntry,
  Keypair,
  Memo,
  Networks,
  Operation,
  TransactionBuilder,
} from '@stellar/stellar-sdk';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { passphrase } from '../ledger/settings.ts';
import {
  diagnosticText,
  oneXlm,
  redeclare,
  resultCode,
  signed,
  sorobanData,
  startFixture,
  transfer,
} from './fixture.ts';

let net, alice, bob;
beforeAll(async () => {
  net = await startFixture();
  [alice, bob] = [await net.newAccount(), await net.newAccount()];
});
afterAll(() => net.stop());

const payBob = (options?) => net.prepare(alice, transfer(alice, bob.publicKey(), oneXlm), options);

describe('before a transaction is queued', () => {
  test('a wrong, missing or surplus signature is refused', async () => {
    expect(await net.refusal(signed(await payBob(), bob))).toBe('txBadAuth');
    expect(await net.refusal(await payBob())).toBe('txBadAuth');
    expect(await net.refusal(signed(await payBob(), alice, bob))).toBe('txBadAuthExtra');
  });

  test('a signature for another network is refused', async () => {
    const transaction = await payBob({ networkPassphrase: Networks.TESTNET });
    expect(await net.refusal(signed(transaction, alice))).toBe('txBadAuth');
  });

  test('a replay is refused and pays nothing twice', async () => {
    const transaction = signed(await payBob(), alice);
    await net.apply(transaction);
    const received = await net.balance(bob);
    expect(await net.refusal(transaction)).toBe('txBadSeq');
    expect(await net.balance(bob)).toBe(received);
  });

  test('time bounds and ledger bounds hold', async () => {
    const now = Number((await net.server.getLatestLedger()).closeTime);
    const refusal = async (options) => net.refusal(signed(await payBob(options), alice));
    expect(await refusal({ timebounds: { minTime: 0, maxTime: now - 1 } })).toBe('txTooLate');
    expect(await refusal({ timebounds: { minTime: now + 3600, maxTime: 0 } })).toBe('txTooEarly');
    expect(await refusal({ ledgerbounds: { minLedger: 0, maxLedger: 2 } })).toBe('txTooLate');
  });

  test('an account that does not exist is refused', async () => {
    const nobody = Keypair.random();
    const options = { fee: '100', networkPassphrase: passphrase };
    const transaction = new TransactionBuilder(new Account(nobody.publicKey(), '0'), options)
      .addOperation(transfer(nobody, bob.publicKey(), 1n))
      .setSorobanData(sorobanData(await payBob()))
      .setTimeout(0)
      .build();
    expect(await net.refusal(signed(transaction, nobody))).toBe('txNoAccount');
  });

  test('any other operation is refused by name', async () => {
    const payment = { destination: bob.publicKey(), asset: Asset.native(), amount: '1' };
    const transaction = signed(await net.build(alice, Operation.payment(payment)), alice);
    const sent = await net.server.sendTransaction(transaction);
    expect(resultCode(sent.errorResult)).toBe('opNotSupported');
    expect(diagnosticText(sent.diagnosticEvents)).toContain('operation payment');
    expect((await net.server.simulateTransaction(transaction)).error).toContain('payment');
  });

  test('a memo is refused', async () => {
    await expect(payBob({ memo: Memo.text('hello') })).rejects.toThrow('memo');
  });

  test.each([
    ['instructions', (data) => data.setResources(400_000_001, 1000, 1000)],
    ['diskReadBytes', (data) => data.setResources(1_000_000, 200_001, 1000)],
    ['writeBytes', (data) => data.setResources(1_000_000, 1000, 132_097)],
    ['repeats a key', (data, { footprint }) => data.setReadOnly(footprint.readWrite)],
    ['resource fee of at least', (data) => data.setResourceFee(1)],
  ])('a declaration outside the rules is refused: %s', async (reason, change) => {
    const sent = await net.server.sendTransaction(signed(redeclare(await payBob(), change), alice));
    expect(resultCode(sent.errorResult)).toBe('txSorobanInvalid');
    expect(diagnosticText(sent.diagnosticEvents)).toContain(reason);
  });
});

describe('when a transaction is applied', () => {
  test.each([
    [
      'a short footprint',
      (data, { footprint }) => data.setReadWrite(footprint.readWrite.slice(1)),
      'invokeHostFunctionTrapped',
      'outside of the footprint',
    ],
    [
      'too few instructions',
      (data, used) => data.setResources(50_000, used.diskReadBytes, used.writeBytes),
      'invokeHostFunctionResourceLimitExceeded',
      'more instructions',
    ],
    [
      'one write byte too few',
      (data, used) => data.setResources(used.instructions, used.diskReadBytes, used.writeBytes - 1),
      'invokeHostFunctionResourceLimitExceeded',
      'more write bytes',
    ],
    [
      'one read byte too few',
      (data, used) => data.setResources(used.instructions, used.diskReadBytes - 1, used.writeBytes),
      'invokeHostFunctionResourceLimitExceeded',
      'more disk read bytes',
    ],
  ])('%s fails, moves nothing and still costs a fee', async (_, change, code, reason) => {
    const [paid, received] = [await net.balance(alice), await net.balance(bob)];
    const failed = await net.apply(signed(redeclare(await payBob(), change), alice));
    expect(failed.status).toBe('FAILED');
    expect(resultCode(failed.resultXdr)).toBe(code);
    expect(diagnosticText(failed.diagnosticEventsXdr)).toContain(reason);
    expect(failed.resultXdr.feeCharged).toBeGreaterThan(100n);
    expect(await net.balance(alice)).toBe(paid - failed.resultXdr.feeCharged);
    expect(await net.balance(bob)).toBe(received);
  });

  test("another's money moves only with their signed authorisation, and only once", async () => {
    const take = await net.prepare(alice, transfer(bob, alice.publicKey(), oneXlm));
    const [{ func, auth }] = take.operations;
    const sendWith = async (entries) => {
      const operation = Operation.invokeHostFunction({ func, auth: entries });
      const built = await net.build(alice, operation, { sorobanData: sorobanData(take) });
      const padded = redeclare(built, (data) =>
        data.setResources(5_000_000, 2000, 2000).setResourceFee(oneXlm),
      );
      return net.apply(signed(padded, alice));
    };
    const before = await net.balance(bob);

    for (const entries of [[], auth]) {
      const failed = await sendWith(entries);
      expect(resultCode(failed.resultXdr)).toBe('invokeHostFunctionTrapped');
      expect(diagnosticText(failed.diagnosticEventsXdr)).toContain('"auth"');
    }
    const authorised = [await authorizeEntry(auth[0], bob, 1000, passphrase)];
    expect((await sendWith(authorised)).status).toBe('SUCCESS');
    expect((await sendWith(authorised)).status).toBe('FAILED');
    expect(await net.balance(bob)).toBe(before - oneXlm);
  });

  test('the reserve cannot be spent, on a transfer or on a fee', async () => {
    const carol = await net.newAccount();
    const spend = (amount) => net.prepare(carol, transfer(carol, bob.publicKey(), amount));
    await expect(spend(9999n * oneXlm + 1n)).rejects.toThrow('Error(Contract, #10)');

    // Simulation takes no fee, so this passes there and fails in the ledger.
    const failed = await net.apply(signed(await spend(9999n * oneXlm), carol));
    expect(diagnosticText(failed.diagnosticEventsXdr)).toContain('{"contract":10}');

    const fee = BigInt((await spend(1n)).fee);
    await net.apply(signed(await spend((await net.balance(carol)) - oneXlm - fee), carol));
    expect(await net.refusal(signed(await spend(1n), carol))).toBe('txInsufficientBalance');
  });
});
