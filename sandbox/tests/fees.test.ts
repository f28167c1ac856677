import { scValToNative } from '@stellar/stellar-sdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { oneXlm, redeclare, resultCode, signed, startFixture, transfer, xlm } from './fixture.ts';

let net, alice;
beforeAll(async () => {
  net = await startFixture({ now: () => 1_800_000_000_000 });
  alice = await net.newAccount();
});
afterAll(() => net.stop());

const pay = (options?) => net.prepare(alice, transfer(alice, xlm, oneXlm), options);
const resourceFees = (applied) => applied.resultMetaXdr.value.sorobanMeta.ext.value;

test('the fee charged is the inclusion fee and what was used; the rest comes back', async () => {
  const before = await net.balance(alice);
  const transaction = signed(await pay({ fee: '5000' }), alice);
  const applied = await net.apply(transaction);
  const { feeCharged } = applied.resultXdr;
  const fees = resourceFees(applied);

  expect(applied.resultMetaXdr.type).toBe('v4');
  expect(fees.rentFeeCharged).toBeGreaterThan(0n);
  expect(feeCharged).toBe(
    100n + fees.totalNonRefundableResourceFeeCharged + fees.totalRefundableResourceFeeCharged,
  );
  expect(await net.balance(alice)).toBe(before - oneXlm - feeCharged);
  const [charge, refund] = applied.events.transactionEventsXdr.map(({ event }) =>
    scValToNative(event.body.value.data),
  );
  expect(charge).toBe(BigInt(transaction.fee) - 4900n);
  expect(charge + refund).toBe(feeCharged);
});

test('a resource fee one stroop short of what is used fails', async () => {
  await net.apply(signed(await pay(), alice));
  const used = (await net.apply(signed(await pay(), alice))).resultXdr.feeCharged - 100n;
  const payWith = async (fee) =>
    net.apply(
      signed(
        redeclare(await pay(), (data) => data.setResourceFee(fee)),
        alice,
      ),
    );

  const failed = await payWith(used - 1n);
  expect(resultCode(failed.resultXdr)).toBe('invokeHostFunctionInsufficientRefundableFee');
  expect(resourceFees(failed).totalRefundableResourceFeeCharged).toBe(0n);
  expect((await payWith(used)).status).toBe('SUCCESS');
});

test('a bid under 100 stroops is refused', async () => {
  expect(await net.refusal(signed(await pay({ fee: '99' }), alice))).toBe('txInsufficientFee');
});

test('the fee statistics trail a surge by up to 50 ledgers, and the refusal does not', async () => {
  const stats = async () => (await net.server.getFeeStats()).sorobanInclusionFee;
  await net.sandbox.surgeFees();
  await net.sandbox.surgeFees(1000n, 5);
  expect(await stats()).toMatchObject({ mode: '100', p90: '100', p95: '1000', ledgerCount: 50 });
  const transaction = signed(await pay({ fee: '200' }), alice);
  const { errorResult } = await net.server.sendTransaction(transaction);
  expect(errorResult.feeCharged).toBe(BigInt(transaction.fee) + 800n);

  await net.apply(signed(await pay({ fee: '1000' }), alice));
  expect(await stats()).toMatchObject({ p80: '100', p90: '1000', transactionCount: '1' });
  await net.sandbox.surgeFees(100n, 49);
  expect((await stats()).max).toBe('1000');
  await net.sandbox.surgeFees(100n, 1);
  expect((await stats()).max).toBe('100');
});

test('a surge shows in getFeeStats, refuses lower bids and is charged', async () => {
  const usual = (await net.apply(signed(await pay(), alice))).resultXdr.feeCharged;
  await net.sandbox.surgeFees(7000n);
  expect((await net.server.getFeeStats()).sorobanInclusionFee.p50).toBe('7000');
  expect(await net.refusal(signed(await pay({ fee: '6999' }), alice))).toBe('txInsufficientFee');
  const surged = await net.apply(signed(await pay({ fee: '9000' }), alice));
  expect(surged.resultXdr.feeCharged).toBe(usual + 6900n);

  await net.sandbox.surgeFees();
  expect((await net.server.getFeeStats()).sorobanInclusionFee.max).toBe('100');
});
