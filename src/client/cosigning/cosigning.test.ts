import { Keypair, Transaction as SdkTransaction } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { setOptions } from '#testing/options.ts';
import { startWorld } from '#testing/world.ts';
import { TESTNET_PASSPHRASE } from '../config.ts';
import { uploadCall } from '../deploy/creation.ts';
import { tipIntent } from '../donations/intents.ts';
import { tokenAt, xlm } from '../tokens/tokens.ts';
import { addTrustlineIntent } from '../transactions/intent.ts';
import { prepare } from '../transactions/prepare.ts';
import { whyOwnKeyFallsShort } from '../transactions/quorum.ts';
import { repeats } from '../transactions/repeats.ts';
import { readResultCode } from '../transactions/result-codes.ts';
import { closeEnvelope, openEnvelope } from '../transactions/signer.ts';
import { addSignature, examine, sendGathered } from './cosigning.ts';
import { exportEnvelope, linkFragment, parseEnvelope } from './links.ts';

const XLM = 10_000_000n;
const world = await startWorld();
afterAll(() => world.stop());
const { chain } = world;
const [second, third, stranger] = [
  await world.newAccount(),
  await world.newAccount(),
  await world.newAccount(),
];

async function twoOfThree() {
  const owner = await world.newAccount();
  const weights = { [second.address]: 1, [third.address]: 1 };
  await setOptions(world, owner.secret, { weights, medThreshold: 2, highThreshold: 2 });
  return owner;
}

async function tip(donor, amount = 5n * XLM, position = 0) {
  const intent = tipIntent(chain, {
    donor: donor.address,
    recipient: stranger.address,
    token: xlm(chain),
    amount,
  });
  return exportEnvelope(await prepare(chain, donor.address, intent), position).envelope;
}

function signedBy(envelope, signers, passphrase = chain.passphrase) {
  const transaction = new SdkTransaction(envelope, passphrase);
  transaction.sign(...signers.map(({ secret }) => Keypair.fromSecret(secret)));
  return transaction.toXdr();
}

const send = async (envelope) => sendGathered(chain, await examine(chain, envelope));

test('a link is explained from its envelope, and is sent at the second signature', async () => {
  const owner = await twoOfThree();
  const unsigned = await examine(
    chain,
    `https://any.example/sign?amount=1${linkFragment(await tip(owner))}`,
  );
  expect(unsigned.prepared.intent.title).toBe('Donate (donations contract)');
  expect(unsigned.prepared.review.leaves).toMatchObject([{ amount: 5n * XLM, limit: 5n * XLM }]);
  expect(unsigned.args).toMatchObject([
    { label: 'Donor', value: owner.address },
    { label: 'Recipient', value: stranger.address },
    { label: 'Token', value: world.tokens.XLM, meaning: 'XLM' },
    { label: 'Amount', value: '50000000', isRaw: true },
  ]);
  await expect(addSignature(chain, unsigned, stranger)).rejects.toThrow('not one of its signers');

  const once = await examine(chain, await addSignature(chain, unsigned, third));
  await expect(addSignature(chain, once, third)).rejects.toThrow('has signed it');
  await expect(sendGathered(chain, once)).rejects.toThrow('a weight of 1 is missing');
  expect((await examine(chain, signedBy(once.envelope, [third]))).gathered).toBe(1);

  const twice = await addSignature(chain, once, second);
  const { record } = await send(twice);
  expect(record).toMatchObject({ account: owner.address, changes: [{ amount: -5n * XLM }] });
  await expect(send(twice)).rejects.toThrow('already gone through');
});

test('the account’s own key is known to fall short, and the ledger agrees', async () => {
  const owner = await twoOfThree();
  const prepared = await world.prepare(
    owner,
    chain.keys.register_creator({ creator: owner.address, handle: 'alone' }),
  );
  expect(whyOwnKeyFallsShort(prepared.quorum, owner.address)).toMatch(/weight of 2, .* has 1/);
  await expect(world.submit(owner, prepared)).rejects.toMatchObject({
    message: expect.stringContaining('The account may need several'),
    details: 'opBadAuth',
  });
});

test('a surplus signature, which the network refuses, is left off', async () => {
  const owner = await twoOfThree();
  const byAll = signedBy(await tip(owner), [owner, second, third]);
  const { errorResultXdr } = await chain.rpc.sendTransaction(byAll);
  expect(readResultCode(errorResultXdr).code).toBe('txBadAuthExtra');
  expect(openEnvelope((await send(byAll)).record.envelope).signatures).toHaveLength(2);
});

test('envelopes go in order, and one whose turn was taken is out of date', async () => {
  const owner = await world.newAccount();
  const [first, rival, next] = [await tip(owner), await tip(owner, XLM), await tip(owner, XLM, 1)];
  await expect(send(signedBy(next, [owner]))).rejects.toThrow('An earlier transaction');
  await send(signedBy(first, [owner]));
  await expect(examine(chain, rival)).rejects.toThrow('has used its sequence number');
  expect((await send(signedBy(next, [owner]))).record.status).toBe('confirmed');
});

test('a payment that was sent is repeated by the next one like it, and not by itself', async () => {
  const donor = await world.newAccount();
  const proposal = await examine(chain, signedBy(await tip(donor), [donor]));
  const { record } = await sendGathered(chain, proposal);
  const next = await examine(chain, await tip(donor));
  expect(repeats(proposal.prepared, record)).toBe(false);
  expect(repeats(next.prepared, record)).toBe(true);
});

test('a link copied with the punctuation around it is the same transaction', async () => {
  const envelope = await tip(second);
  const link = `https://example.com/sign${linkFragment(envelope)}`;
  for (const text of [`Please sign ${link}.`, `<${link}>`, `“${link}”,`, `[Sign](${link})`]) {
    expect(parseEnvelope(text).tx.equals(openEnvelope(envelope).tx)).toBe(true);
  }
});

test('a trustline can be signed elsewhere too', async () => {
  const { address } = await world.newAccount();
  const intent = addTrustlineIntent({ address: world.tokens.USDC, symbol: 'USDC' }, address);
  const { envelope } = exportEnvelope(await prepare(chain, address, intent));
  expect((await examine(chain, envelope)).prepared.intent.title).toBe('Add a trustline for USDC');
});

test('one that the ledger has outgrown is out of date', async () => {
  const { address } = await world.newAccount();
  const terms = {
    end_time: (await world.now()) + 7200n,
    token: world.tokens.XLM,
    description: 'Rain?',
    metadata_url: '',
  };
  const intent = { title: '', call: chain.markets.create_pool(terms) };
  const { envelope } = exportEnvelope(await prepare(chain, address, intent));
  expect((await examine(chain, envelope)).args[0]).toMatchObject({
    label: 'End time',
    meaning: new Date(Number(terms.end_time) * 1000).toUTCString(),
  });
  await world.send(stranger, intent);
  await expect(examine(chain, envelope)).rejects.toThrow('the ledger has changed');
});

describe('refused', async () => {
  const owner = await twoOfThree();
  const envelope = await tip(owner);
  const { tx } = openEnvelope(envelope);
  const [operation] = tx.operations;
  const op = operation.body.invokeHostFunctionOp;
  const call = op.hostFunction.invokeContract;
  const changed = (changes, signatures = []) =>
    closeEnvelope(new xdr.Transaction(Object.assign({}, tx, changes)), signatures);
  const withBody = (body) =>
    changed({ operations: [new xdr.Operation({ sourceAccount: null, body })] });
  const withOp = (changes) =>
    withBody(
      xdr.OperationBody.invokeHostFunction(new xdr.InvokeHostFunctionOp({ ...op, ...changes })),
    );
  const withCall = (changes) =>
    withOp({
      hostFunction: xdr.HostFunction.hostFunctionTypeInvokeContract(
        new xdr.InvokeContractArgs({ ...call, ...changes }),
      ),
    });
  const until = (maxTime) =>
    changed({ cond: xdr.Preconditions.precondTime(new xdr.TimeBounds({ minTime: 0n, maxTime })) });
  const transfer = tokenAt(world.tokens.XLM).transfer({
    from: owner.address,
    to: stranger.address,
    amount: 9000n * XLM,
  });
  const theft = new xdr.SorobanAuthorizationEntry({
    credentials: op.auth[0].credentials,
    rootInvocation: new xdr.SorobanAuthorizedInvocation({
      function: xdr.SorobanAuthorizedFunction.sorobanAuthorizedFunctionTypeContractFn(
        transfer.operation.invokeHostFunctionOp.hostFunction.invokeContract,
      ),
      subInvocations: [],
    }),
  });
  const now = await world.now();

  test.each([
    ['text that is no envelope', 'hello', 'not a whole transaction'],
    ['a link that was cut short', linkFragment(envelope).slice(0, -40), 'not a whole transaction'],
    ['an oversized link', 'A'.repeat(100_001), 'too long'],
    ['a payment straight to someone', withBody(transfer.operation), 'not part of this site'],
    ['an upload', withBody(uploadCall(new Uint8Array(8)).operation), 'not a single call'],
    ['a second operation', changed({ operations: [operation, operation] }), 'not a single call'],
    [
      'an operation of another account',
      changed({
        operations: [new xdr.Operation({ body: operation.body, sourceAccount: tx.sourceAccount })],
      }),
      'one plain account',
    ],
    [
      'an unknown function',
      withCall({ functionName: 'constructor' }),
      'does not know in donations',
    ],
    [
      'an argument that would not be shown',
      withCall({ args: [...call.args, xdr.ScVal.scvU32(1)] }),
      'donate does not take',
    ],
    ['a memo', changed({ memo: xdr.Memo.memoText('Trust me') }), 'has a memo'],
    ['no time limit', until(0n), 'no plain time limit'],
    ['a time limit a year off', until(now + 31_536_000n), 'more than 7 days'],
    ['a time limit that has passed', until(now - 1n), 'time limit has passed'],
    ['a bid of 100 XLM', changed({ fee: 1_000_000_000 }), 'the limit is 0.1 XLM'],
    ['a hidden transfer', withOp({ auth: [...op.auth, theft] }), 'would pay someone else'],
    ['a doubled authorisation', withOp({ auth: [...op.auth, ...op.auth] }), 'did not ask for'],
    ['a missing authorisation', withOp({ auth: [] }), 'did not offer'],
    [
      'a change after signing',
      changed({ fee: tx.fee + 1 }, openEnvelope(signedBy(envelope, [owner])).signatures),
      'does not match',
    ],
    ['a stranger’s signature', signedBy(envelope, [stranger]), 'does not match'],
    [
      'a signature for another network',
      signedBy(envelope, [owner], TESTNET_PASSPHRASE),
      'does not match',
    ],
  ])('%s', (_, text, message) => expect(examine(chain, text)).rejects.toThrow(message));
});

test('a stake is explained by its question and outcome, and outlasts a rise in fees', async () => {
  const owner = await twoOfThree();
  const token = world.tokens.XLM;
  const end_time = (await world.now()) + 3600n;
  const terms = { end_time, token, description: 'Will the ferry sail?', metadata_url: '' };
  const { result: pool_id } = await world.send(stranger, chain.markets.create_pool(terms));
  const call = chain.markets.place_prediction({
    user: owner.address,
    pool_id,
    amount: XLM,
    outcome: 1,
  });
  const intent = { title: '', call, spends: [{ token, maxAmount: XLM }] };
  const { envelope } = exportEnvelope(await prepare(chain, owner.address, intent));
  expect((await examine(chain, envelope)).args).toMatchObject([
    { label: 'User' },
    { label: 'Pool', value: `${pool_id}`, meaning: 'Will the ferry sail?' },
    { label: 'Amount' },
    { label: 'Outcome', value: '1', meaning: 'Yes' },
  ]);

  await world.sandbox.surgeFees(5000n);
  onTestFinished(() => world.sandbox.surgeFees());
  expect((await send(signedBy(envelope, [second, third]))).record.status).toBe('confirmed');
});
