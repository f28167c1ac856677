import { Keypair, Networks, Transaction } from '@stellar/stellar-sdk/base';
import {
  SorobanAuthorizationEntry,
  SorobanAuthorizedFunction,
  SorobanAuthorizedInvocation,
  TransactionEnvelope,
} from '@stellar/stellar-sdk/xdr';
import { describe, expect, test } from 'vitest';
import { nextRequests } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { address, i128, u32, unit } from '../calls/codec.ts';
import { bind, type Call } from '../calls/contract.ts';
import { fn } from '../calls/spec.ts';
import { formatPlainAmount } from '../tokens/amounts.ts';
import { maxSpendable, readBalance } from '../tokens/balances.ts';
import { tokenSpec } from '../tokens/token-spec.ts';
import { readToken, tokenAt } from '../tokens/tokens.ts';
import { MAX_BID } from './bid.ts';
import { execute } from './execute.ts';
import { addTrustlineIntent } from './intent.ts';
import { prepare } from './prepare.ts';
import { keypairSigner } from './signer.ts';

const rig = useRig();
const XLM = 10n ** 7n;
const wasSent = () => rig.proxy.requests.some(({ method }) => method === 'sendTransaction');

describe('fees', () => {
  test('the fee sent is the resource fee once plus the bid, and covers what is charged', async () => {
    const { user1 } = rig.world.accounts;
    let review;
    const { record, feeCharged } = await execute(rig.chain, user1, rig.tip(user1, XLM), {
      review: async (prepared) => void (review = prepared.review),
    });
    const { fee, ext } = TransactionEnvelope.fromXdr(record.envelope, 'base64').v1.tx;
    expect(review).toMatchObject({
      maxFee: BigInt(fee),
      bid: BigInt(fee) - ext.sorobanData.resourceFee,
    });
    expect(review).toMatchObject({ bid: 200n, leaves: [{ amount: XLM, limit: XLM }], returns: [] });
    expect(feeCharged).toBeLessThanOrEqual(BigInt(fee));
  });

  test('the bid follows a surge, and stops at the cap', async ({ onTestFinished }) => {
    const { user1 } = rig.world.accounts;
    onTestFinished(() => rig.world.sandbox.surgeFees());
    await rig.world.sandbox.surgeFees(50_000n);
    const { record, feeCharged } = await execute(rig.chain, user1, rig.tip(user1, 1n));
    expect(feeCharged).toBeGreaterThan(50_000n);
    expect(feeCharged).toBeLessThanOrEqual(record.maxFee);

    await rig.world.sandbox.surgeFees(5n * MAX_BID);
    expect((await prepare(rig.chain, user1.address, rig.tip(user1, 1n))).review.bid).toBe(MAX_BID);
    await expect(execute(rig.chain, user1, rig.tip(user1, 1n))).rejects.toThrow(
      'Network fees rose',
    );
  });

  test('in a surge that the statistics trail, the second bid is enough', async ({
    onTestFinished,
  }) => {
    const { user1, user2 } = rig.world.accounts;
    onTestFinished(() => rig.world.sandbox.surgeFees());
    const bids: bigint[] = [];
    const pay = (user) =>
      execute(rig.chain, user, rig.tip(user, 1n), {
        review: async ({ review }) => void bids.push(review.bid),
      });
    await rig.world.sandbox.surgeFees(1000n, 1);
    await pay(user1);
    await pay(user2);
    expect(bids).toEqual([200n, 2000n, 2000n]);

    await rig.world.sandbox.surgeFees(MAX_BID + 1n, 1);
    await expect(pay(user1)).rejects.toThrow('Network fees rose');
    expect(bids).toHaveLength(4);
    await rig.world.sandbox.surgeFees();
    await rig.chain.rpc.getHealth();
    await pay(user1);
    expect(bids.at(-1)).toBe(200n);
  });

  test('a server with no fee statistics stops nobody', async () => {
    const { user1 } = rig.world.accounts;
    rig.proxy.inject(nextRequests('getFeeStats', { kind: 'rpc-error', code: -32601, message: '' }));
    expect((await prepare(rig.chain, user1.address, rig.tip(user1, 1n))).review.bid).toBe(200n);
  });
});

describe('funds', () => {
  test('an unfunded account is told so, and an outage is not mistaken for one', async () => {
    const unfunded = keypairSigner(Keypair.random().secret());
    await expect(execute(rig.chain, unfunded, rig.tip(unfunded, 1n))).rejects.toMatchObject({
      problem: 'no-account',
    });
    rig.proxy.inject(({ method }) =>
      method === 'getLedgerEntries' ? { kind: 'http', status: 503 } : undefined,
    );
    await expect(execute(rig.chain, unfunded, rig.tip(unfunded, 1n))).rejects.toMatchObject({
      name: 'RpcError',
    });
    rig.proxy.inject(() => ({ kind: 'answer', result: {} }));
    await expect(
      readBalance(rig.chain, rig.chain.nativeToken, unfunded.address),
    ).rejects.toMatchObject({ name: 'RpcError' });
  });

  test('the reserve and the fee are counted before signing, and Max leaves both', async () => {
    const user = await rig.world.newAccount({ USDC: 0n });
    const balance = await readBalance(rig.chain, rig.chain.nativeToken, user.address);
    expect(balance.amount - balance.spendable).toBe(15_000_000n);
    for (const amount of [balance.amount, balance.spendable]) {
      await expect(execute(rig.chain, user, rig.tip(user, amount))).rejects.toThrow(
        'keeps 1.5 XLM of your balance in reserve',
      );
    }
    expect(wasSent()).toBe(false);
    const offered = formatPlainAmount(maxSpendable(rig.chain, balance), 7);
    await expect(execute(rig.chain, user, rig.tip(user, balance.spendable))).rejects.toThrow(
      `You can spend ${offered} XLM`,
    );
    await execute(rig.chain, user, rig.tip(user, maxSpendable(rig.chain, balance)));
  });

  test('a missing trustline is named whether paying or receiving, and can be added', async () => {
    const { chain, world } = rig;
    const user = await world.newAccount();
    const usdc = await readToken(chain, world.tokens.USDC);
    const { user1 } = world.accounts;
    await world.send(
      user1,
      chain.donations.donate({
        donor: user1.address,
        recipient: user.address,
        token: usdc.address,
        amount: 5n,
      }),
    );
    const withdrawal = {
      title: 'Withdraw',
      call: chain.donations.withdraw({ recipient: user.address, token: usdc.address }),
    };
    for (const intent of [rig.tip(user, 1n, usdc), withdrawal]) {
      await expect(prepare<unknown>(chain, user.address, intent)).rejects.toMatchObject({
        problem: 'no-trustline',
        token: { symbol: 'USDC' },
      });
    }
    await execute(chain, user, addTrustlineIntent(usdc, user.address));
    expect((await execute(chain, user, withdrawal)).record).toMatchObject({
      result: 5n,
      changes: [{ symbol: 'USDC', amount: 5n }],
    });
  });

  test('too little of an 8-decimal token is said in that token', async () => {
    const { user1 } = rig.world.accounts;
    const btc = await readToken(rig.chain, rig.world.tokens.BTC);
    await expect(
      prepare(rig.chain, user1.address, rig.tip(user1, 250_000_000n, btc)),
    ).rejects.toThrow('needs up to 2.5 BTC, and you have 1 BTC');
  });
});

describe('authorisations beyond the intent', () => {
  /** Has the server ask for `extra` as well, nested in the authorisation of the real call. */
  function alsoAskFor(extra: Call<unknown>) {
    const invocation = new SorobanAuthorizedInvocation({
      function: SorobanAuthorizedFunction.sorobanAuthorizedFunctionTypeContractFn(
        extra.operation.value.hostFunction.value,
      ),
      subInvocations: [],
    });
    const change = (result) => {
      const { credentials, rootInvocation: root } = SorobanAuthorizationEntry.fromXdr(
        result.results[0].auth[0],
        'base64',
      );
      const rootInvocation = new SorobanAuthorizedInvocation({
        function: root.function,
        subInvocations: [...root.subInvocations, invocation],
      });
      result.results[0].auth = [
        new SorobanAuthorizationEntry({ credentials, rootInvocation }).toXdr('base64'),
      ];
      return result;
    };
    rig.proxy.inject(nextRequests('simulateTransaction', { kind: 'rewrite', change }));
  }

  test('another call, token, recipient or a larger amount is refused', async () => {
    const { chain, world } = rig;
    const { user1, user2 } = world.accounts;
    const [from, to] = [user1.address, chain.donations.address];
    const cases: [Call<unknown>, string][] = [
      [tokenAt(world.tokens.USDC).trust({ addr: from }), 'a call that you did not ask for'],
      [rig.tip(user1, 5n).call, 'a call that you did not ask for'],
      [
        tokenAt(world.tokens.USDC).transfer({ from, to, amount: 1n }),
        'a token that you did not offer',
      ],
      [
        tokenAt(world.tokens.XLM).transfer({ from, to: user2.address, amount: 0n }),
        'pay someone else',
      ],
      [tokenAt(world.tokens.XLM).transfer({ from, to, amount: 1n }), 'more than the amount'],
    ];
    for (const [extra, reason] of cases) {
      alsoAskFor(extra);
      await expect(execute(chain, user1, rig.tip(user1, 5n))).rejects.toThrow(reason);
    }
    await expect(execute(chain, user2, rig.tip(user1, 5n))).rejects.toThrow(
      'signature of another account',
    );
    expect(wasSent()).toBe(false);
  });
});

test('a call made straight to a token keeps to `spends`, when there are any', async () => {
  const { chain, world } = rig;
  const { user1, user2 } = world.accounts;
  const { XLM: token, USDC } = world.tokens;
  const [from, to, amount] = [user1.address, user2.address, 100n * XLM];
  const functions = {
    burn: fn({ from: address, amount: i128 }, unit),
    approve: fn({ from: address, to: address, amount: i128, until: u32 }, unit),
  };
  const usdc = bind({ ...tokenSpec, functions }, USDC);
  const until = (await chain.rpc.getHealth()).latestLedger + 100;
  const send = (call, spends?) => execute(chain, user1, { title: 'Send', call, spends });

  const transfer = tokenAt(token).transfer({ from, to, amount });
  await expect(send(transfer, [{ token, maxAmount: XLM }])).rejects.toThrow('more than the amount');
  await expect(send(transfer, [{ token: USDC, maxAmount: amount }])).rejects.toThrow('not offer');
  for (const call of [usdc.burn({ from, amount }), usdc.approve({ from, to, amount, until })]) {
    await expect(send(call, [{ token: USDC, maxAmount: XLM }])).rejects.toThrow('more than the');
  }
  expect(wasSent()).toBe(false);
  for (const spends of [[{ token, maxAmount: amount }], undefined]) {
    expect((await send(transfer, spends)).record.changes).toMatchObject([{ amount: -amount }]);
  }
});

test('what a wallet returns is sent only if it is the same transaction, signed by the same account', async () => {
  const { chain, world } = rig;
  const { user1, user2 } = world.accounts;
  const other = await prepare(chain, user1.address, rig.tip(user1, 999n));
  const wallets: [(envelope: string) => Promise<string>, string][] = [
    [() => user1.sign(other.envelope, chain.passphrase), 'another transaction'],
    [async () => 'not XDR', 'another transaction'],
    [(envelope) => user2.sign(envelope, chain.passphrase), 'another account'],
    [(envelope) => user1.sign(envelope, Networks.TESTNET), 'another network'],
    [async (envelope) => new Transaction(envelope, chain.passphrase).toXdr(), 'another account'],
  ];
  for (const [sign, reason] of wallets) {
    await expect(
      execute(chain, { address: user1.address, sign }, rig.tip(user1, 1n)),
    ).rejects.toThrow(reason);
  }
  expect(wasSent()).toBe(false);
});

test('archived entries read as usual, and the review counts those that it restores', async () => {
  const { user1 } = rig.world.accounts;
  const before = await rig.tipsReceived();
  await rig.world.skip(400 * 86_400);
  expect(await rig.tipsReceived()).toBe(before);
  const { review } = await prepare(rig.chain, user1.address, rig.tip(user1, 1n));
  expect(review.restoredEntries).toBeGreaterThan(2);
  const { feeCharged } = await execute(rig.chain, user1, rig.tip(user1, 1n));
  expect(feeCharged).toBeLessThanOrEqual(review.maxFee);
  expect((await prepare(rig.chain, user1.address, rig.tip(user1, 1n))).review.restoredEntries).toBe(
    0,
  );
});
