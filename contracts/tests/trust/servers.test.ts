// What those who run the servers can do. docs/trust.md names these tests by their titles.
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import * as codec from '#client/calls/codec.ts';
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import { createContractCall } from '#client/deploy/creation.ts';
import { tipIntent } from '#client/donations/intents.ts';
import { readToken } from '#client/tokens/tokens.ts';
import { execute } from '#client/transactions/execute.ts';
import { prepare } from '#client/transactions/prepare.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { startWorld } from '#testing/world.ts';

const world = await startWorld();
afterAll(() => world.stop());
const { user1, user2, user3 } = world.accounts;
const token = await readToken(world.chain, world.tokens.XLM);
const tip = { donor: user1.address, recipient: user2.address, token, amount: 5n * XLM };

test('a host that serves another config.json has deposits go to a contract of its choice', async () => {
  const origin = { deployer: user3.address, label: 'impostor' };
  const access = codec.address.encode(world.chain.access.address);
  const creation = createContractCall(origin, readWasm('donations'), [access]);
  const { result: donations } = await world.send(user3, creation);
  const contracts = { ...world.config.contracts, donations };
  const misled = createChain({ ...world.config, contracts });
  await execute(misled, user1, tipIntent(misled, tip));
  expect(await world.balance(token.address, donations)).toBe(tip.amount);
});

test('an RPC server shows a wrong balance, and a review with a payout that will not come', async () => {
  const proxy = await startFaultProxy(world.config.rpcUrl);
  onTestFinished(() => proxy.stop());
  const misled = createChain({ ...world.config, rpcUrl: proxy.url });
  await execute(world.chain, user1, tipIntent(world.chain, tip));
  const mine = { recipient: user2.address, token: token.address };
  const withdrawal = { title: 'Withdraw', call: misled.donations.withdraw(mine) };
  const owed = misled.donations.get_owed(mine);

  // It notes its answers while there is a tip, and gives them again when there is none.
  const noted: unknown[] = [];
  const lie = (change) =>
    proxy.inject(({ method }) =>
      method === 'simulateTransaction' ? { kind: 'rewrite', change } : undefined,
    );
  const look = async () => [
    await read(misled, owed),
    (await prepare(misled, user2.address, withdrawal)).review.returns[0].amount,
  ];
  lie((result) => (noted.push(result), result));
  await look();
  await world.send(user2, withdrawal);
  lie(() => noted.shift());
  expect(await look()).toEqual([tip.amount, tip.amount]);
  expect(await world.read(owed)).toBe(0n);
});
