// Preparing on a server as it is run in production: no diagnostics, and the last ledger's clock.
import { describe, expect, test } from 'vitest';
import { withoutDiagnostics } from '#sandbox/rough/behaviours.ts';
import { stuckNode } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { read } from '../calls/read.ts';
import { withdrawTipsIntent } from '../donations/intents.ts';
import { readToken, tokenAt } from '../tokens/tokens.ts';
import { execute } from './execute.ts';
import type { Intent } from './intent.ts';
import { prepare } from './prepare.ts';

const rig = useRig();

/** A new account, with a tip of `amount` to withdraw. */
async function tipped(symbol: 'XLM' | 'USDC' | 'BTC', amount: bigint, holdings = {}) {
  const { chain, accounts, tokens } = rig.world;
  const user = await rig.world.newAccount(holdings);
  const token = await readToken(chain, tokens[symbol]);
  const gift = { recipient: user.address, token: token.address, amount };
  await rig.world.send(
    accounts.user1,
    chain.donations.donate({ donor: accounts.user1.address, ...gift }),
  );
  return { user, token, withdrawal: withdrawTipsIntent(chain, user.address, token) };
}

describe('with no diagnostics', () => {
  async function review(signer, intent: Intent<unknown>, rule = withoutDiagnostics) {
    rig.proxy.inject(rule);
    return (await prepare(rig.chain, signer.address, intent)).review;
  }

  test('a refusal has the same error and sentence as with them', async () => {
    const { chain, accounts, tokens } = rig.world;
    const { user1, user2 } = accounts;
    rig.proxy.inject(withoutDiagnostics);
    for (const call of [
      chain.markets.get_pool({ pool_id: 99n }),
      chain.markets.set_fee_bps({ admin: user1.address, fee_bps: 1 }),
      chain.keys.upgrade(),
      tokenAt(tokens.USDC).transfer({ from: user1.address, to: user2.address, amount: 10n ** 15n }),
      tokenAt(chain.markets.address).decimals(),
    ]) {
      const { name, message, contract, code, variant } = await read<unknown>(chain, call).catch(
        (error) => error,
      );
      const failure = await read<unknown>(rig.chain, call).catch((error) => error);
      expect(failure).toMatchObject({ name, message });
      expect([failure.contract, failure.code, failure.variant]).toEqual([contract, code, variant]);
    }
  });

  test('a token’s refusal is explained from the account’s own state', async () => {
    const { user, token, withdrawal } = await tipped('USDC', 5n);
    for (const intent of [withdrawal, rig.tip(user, 1n, token)]) {
      await expect(review(user, intent)).rejects.toMatchObject({
        problem: 'no-trustline',
        token: { symbol: 'USDC' },
      });
    }
    await expect(review(user, rig.tip(user, 20_000n * XLM))).rejects.toThrow('You can spend');
  });

  test.for(['XLM', 'USDC', 'BTC'] as const)(
    'a review shows the same %s in and out',
    async (symbol) => {
      const { user, token, withdrawal } = await tipped(symbol, 5n * XLM, { USDC: 9n, BTC: 9n });
      const to = rig.world.accounts.user2.address;
      const call = tokenAt(token.address).transfer({ from: user.address, to, amount: 2n });
      expect(await review(user, withdrawal)).toMatchObject({
        returns: [{ token, amount: 5n * XLM }],
        isComplete: true,
      });
      for (const intent of [withdrawal, rig.tip(user, 3n, token), { title: 'Send', call }]) {
        expect(await review(user, intent)).toEqual(await review(user, intent, () => undefined));
      }
    },
  );

  test('a review says so when it cannot tell, and the record still gets the amounts', async () => {
    const { user, withdrawal } = await tipped('XLM', 50n * XLM);
    const change = (result) => ({ ...result, events: undefined, stateChanges: undefined });
    const rule = ({ method }) =>
      method === 'simulateTransaction' ? { kind: 'rewrite', change } : undefined;
    expect(await review(user, rig.tip(user, 4n), rule)).toMatchObject({ leaves: [{ amount: 4n }] });
    expect(await review(user, withdrawal, rule)).toMatchObject({ returns: [], isComplete: false });
    const { record } = await execute(rig.chain, user, withdrawal);
    expect(record.changes).toMatchObject([{ amount: 50n * XLM }]);
  });

  test('an archived balance is not counted as coming in', async () => {
    const { user, withdrawal } = await tipped('BTC', 5n, { BTC: 700n });
    await rig.world.skip(400 * 86_400);
    expect(await review(user, withdrawal)).toMatchObject({
      returns: [{ amount: 5n }],
      isComplete: true,
    });
  });
});

test('a call made as a countdown ends waits for the ledger that allows it', async () => {
  const { chain, world } = rig;
  const user = await world.newAccount();
  const { commitmentId: commitment_id } = await fillContracts(world, user);
  const { expires_at } = await read(chain, chain.commitments.get_commitment({ commitment_id }));
  const stuck = await stuckNode(world.sandbox);
  await world.skipTo(expires_at);
  const intent = { title: 'Settle', call: chain.commitments.settle({ commitment_id }) };

  rig.proxy.inject(() => stuck);
  await expect(prepare(chain, user.address, intent)).rejects.toMatchObject({
    variant: 'NotExpired',
  });
  let polls = 0;
  rig.proxy.inject(
    ({ method }) => (method === 'getHealth' && polls++, polls > 2 ? undefined : stuck),
  );
  const { review } = await prepare(chain, user.address, intent, { askedAt: Number(expires_at) });
  expect(review.returns).toMatchObject([{ amount: 200n * XLM }]);
});
