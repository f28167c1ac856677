import { Asset, Keypair, Memo, Operation, SorobanDataBuilder, xdr } from '@stellar/stellar-sdk';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { invoke, oneXlm, resultCode, signed, startFixture, transfer, xlm } from './fixture.ts';

let net;
beforeAll(async () => {
  net = await startFixture();
});
afterAll(() => net.stop());

const [bob, carol, dave] = Array.from({ length: 3 }, () => Keypair.random());
const signer = (key, weight = 1, source?) =>
  Operation.setOptions({ source, signer: { ed25519PublicKey: key.publicKey(), weight } });
const change = async (account, operations, ...keys) =>
  signed(await net.build(account, operations), ...keys);
const payment = async (account, ...keys) =>
  signed(await net.prepare(account, transfer(account, xlm, 1n)), ...keys);
const entryOf = (account) => net.server.getAccountEntry(account.publicKey());
const codesOf = ({ resultXdr }) => resultXdr.result.value.map((each) => each.value.value.type);

/** The code of the refusal, or else of the result. */
async function outcome(transaction) {
  const sent = await net.server.sendTransaction(transaction);
  return resultCode(sent.errorResult ?? (await net.server.getTransaction(sent.hash)).resultXdr);
}

/** Its own key, Bob's and Carol's each have a weight of 1. */
async function sharedAccount(thresholds) {
  const account = await net.newAccount();
  const operations = [signer(bob), signer(carol), Operation.setOptions(thresholds)];
  expect(await outcome(await change(account, operations, account))).toBe('txSuccess');
  return account;
}

test('signers and thresholds are stored in order, for 100 stroops an operation', async () => {
  const account = await sharedAccount({
    masterWeight: 4,
    lowThreshold: 1,
    medThreshold: 2,
    highThreshold: 3,
  });
  await net.apply(await payment(account, account));
  const entry = await entryOf(account);
  expect([...entry.thresholds.toBytes()]).toEqual([4, 1, 2, 3]);
  const keys = [bob, carol].map((key) => Buffer.from(key.rawPublicKey()).toString('hex'));
  expect(entry.signers.map(({ key }) => key.value.toXdr('hex'))).toEqual(
    keys.toSorted((one, other) => one.localeCompare(other)),
  );
  expect(entry.numSubEntries).toBe(2);
  const horizon = await (await fetch(`${net.url}/horizon/accounts/${account.publicKey()}`)).json();
  expect(horizon.thresholds).toEqual({ low_threshold: 1, med_threshold: 2, high_threshold: 3 });
  expect(horizon.signers).toHaveLength(3);

  const operations = [signer(bob, 9), signer(carol, 0), signer(dave, 0)];
  const options = { fee: '5000', memo: Memo.text('allowed here') };
  await net.apply(signed(await net.build(account, operations, options), account));
  expect(await entryOf(account)).toMatchObject({
    signers: [{ weight: 9 }],
    numSubEntries: 1,
    balance: entry.balance - 300n,
  });
});

test('a call takes the medium threshold, and no signature beyond it', async () => {
  const account = await sharedAccount({ lowThreshold: 1, medThreshold: 2, highThreshold: 3 });
  const pay = async (...keys) => outcome(await payment(account, ...keys));
  expect(await pay(dave)).toBe('txBadAuth');
  expect(await pay(account)).toBe('opBadAuth');
  expect(await pay(bob, bob)).toBe('opBadAuth');
  expect(await pay(bob, dave)).toBe('opBadAuth');
  expect(await pay(account, bob, carol)).toBe('txBadAuthExtra');
  expect(await pay(bob, bob, carol)).toBe('txBadAuthExtra');
  expect(await pay(bob, carol)).toBe('txSuccess');
});

test('extending takes the low threshold, and changing signers the high one', async () => {
  const account = await sharedAccount({ lowThreshold: 1, medThreshold: 2, highThreshold: 3 });
  const sorobanData = new SorobanDataBuilder().setResourceFee(100_000).build();
  const extension = await net.build(account, Operation.extendFootprintTtl({ extendTo: 9 }), {
    sorobanData,
  });
  expect(await outcome(signed(extension, carol))).toBe('txSuccess');
  for (const operation of [signer(dave), Operation.setOptions({ lowThreshold: 0 })]) {
    expect(await outcome(await change(account, operation, bob, carol))).toBe('opBadAuth');
    expect(await outcome(await change(account, operation, bob, carol, account))).toBe('txSuccess');
  }
});

test('the transaction itself takes the low threshold, and a master key of no weight is nobody', async () => {
  const account = await sharedAccount({ masterWeight: 0, lowThreshold: 2 });
  expect(await outcome(await payment(account, account, bob))).toBe('txBadAuth');
  expect(await outcome(await payment(account, account, bob, carol))).toBe('txBadAuthExtra');
  expect(await outcome(await payment(account, bob, carol))).toBe('txSuccess');
});

test('a 21st signer fails the whole transaction, which still pays', async () => {
  const account = await net.newAccount();
  const signers = Array.from({ length: 21 }, () => signer(Keypair.random()));
  const failed = await net.apply(await change(account, signers, account));
  expect(codesOf(failed)).toEqual([
    ...Array(20).fill('setOptionsSuccess'),
    'setOptionsTooManySigners',
  ]);
  expect(await entryOf(account)).toMatchObject({ signers: [], balance: 10_000n * oneXlm - 2100n });
  expect(await outcome(await change(account, signers.slice(1), account))).toBe('txSuccess');
});

test('each signer takes half an XLM of reserve', async () => {
  const [account, other] = [await net.newAccount(), await net.newAccount()];
  await net.send(account, transfer(account, other.publicKey(), 9998n * oneXlm + oneXlm / 10n));
  expect(await outcome(await change(account, signer(bob), account))).toBe('txSuccess');
  expect(await outcome(await change(account, signer(carol), account))).toBe('setOptionsLowReserve');
  expect(await outcome(await change(account, [signer(bob, 0), signer(carol)], account))).toBe(
    'txSuccess',
  );
});

test('a signer removed earlier in the ledger no longer counts, and the fee is paid', async () => {
  const [account, payer] = [await sharedAccount({}), await net.newAccount()];
  const removal = await change(payer, signer(bob, 0, account.publicKey()), payer, account);
  const [paid, removed] = await net.applyTogether([await payment(account, bob), removal]);
  expect(removed).toMatchObject({ status: 'SUCCESS', ledger: paid.ledger, applicationOrder: 1 });
  expect(resultCode(paid.resultXdr)).toBe('txBadAuth');
  expect(paid.resultXdr.feeCharged).toBeGreaterThan(100n);
});

test("an issuer's flags let it claw back, and keep to their rules", async () => {
  const issuer = await net.newAccount();
  const set = async (options) =>
    outcome(await change(issuer, Operation.setOptions(options), issuer));
  expect(await set({ setFlags: 16 })).toBe('setOptionsUnknownFlag');
  expect(await set({ setFlags: 2, clearFlags: 2 })).toBe('setOptionsBadFlags');
  expect(await set({ setFlags: 8 })).toBe('setOptionsAuthRevocableRequired');
  expect(await set({ setFlags: 14 })).toBe('txSuccess');
  expect(await set({ clearFlags: 8 })).toBe('setOptionsCantChange');

  const asset = new Asset('USD', issuer.publicKey());
  const usd = asset.contractId(net.sandbox.passphrase);
  await net.send(issuer, Operation.createStellarAssetContract({ asset }));
  await net.send(issuer, invoke(usd, 'mint', xlm, 15n));
  await net.send(issuer, invoke(usd, 'clawback', xlm, 5n));
  expect(await net.read(issuer, invoke(usd, 'balance', xlm))).toBe(10n);
});

test('options that are ill-formed or not supported are refused', async () => {
  const account = await net.newAccount();
  const refusal = async (operations) => net.refusal(await change(account, operations, account));
  const wire = Operation.setOptions({}).body.value.toXdrObject();
  const body = xdr.OperationBody.setOptions(
    xdr.SetOptionsOp.fromXdrObject({ ...wire, medThreshold: 256 }),
  );
  expect(await refusal(new xdr.Operation({ sourceAccount: null, body }))).toBe(
    'setOptionsThresholdOutOfRange',
  );
  expect(await refusal(signer(account))).toBe('setOptionsBadSigner');
  expect(await refusal(Operation.setOptions({ homeDomain: 'example.org' }))).toBe('opNotSupported');
  expect(await refusal([signer(bob), transfer(account, xlm, 1n)])).toBe('txMalformed');
  const cheap = await net.build(account, [signer(bob), signer(carol)], { fee: '99' });
  expect(await net.refusal(signed(cheap, account))).toBe('txInsufficientFee');
});
