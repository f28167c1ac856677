// Whatever about an account would fail a payment is found before signing, and named with its token.
import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { withoutDiagnostics } from '#sandbox/rough/behaviours.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { freezeUsdc } from '#testing/freeze.ts';
import { tipIntent, withdrawTipsIntent } from '../donations/intents.ts';
import { readToken, tokenAt } from '../tokens/tokens.ts';
import { execute } from './execute.ts';
import { addTrustlineIntent } from './intent.ts';
import { prepare } from './prepare.ts';
import { keypairSigner } from './signer.ts';

const UNIT = 10_000_000n;
const rig = useRig();
const usdc = () => readToken(rig.chain, rig.world.tokens.USDC);

/** Holds 10 USDC, and has 5 more in tips to withdraw. */
async function tippedUser() {
  const { world, chain } = rig;
  const { user1 } = world.accounts;
  const [user, token] = [await world.newAccount({ USDC: 10n * UNIT }), await usdc()];
  const tip = { donor: user1.address, recipient: user.address, token, amount: 5n * UNIT };
  await world.send(user1, tipIntent(chain, tip));
  return {
    user,
    withdraw: () => prepare(chain, user.address, withdrawTipsIntent(chain, user.address, token)),
    pay: (amount: bigint) => prepare(chain, user.address, rig.tip(user, amount, token)),
  };
}

test('a trustline needs its reserve as well as the fee', async () => {
  const { world, chain } = rig;
  const { user1 } = world.accounts;
  const user = keypairSigner(Keypair.random().secret());
  const give = (amount: bigint) =>
    world.send(
      user1,
      tokenAt(world.tokens.XLM).transfer({ from: user1.address, to: user.address, amount }),
    );
  const intent = addTrustlineIntent(await usdc(), user.address);

  // To 1.2 XLM, which the simulation refuses, and then to 1.5, which it lets pass.
  for (const amount of [12_000_000n, 3_000_000n]) {
    await give(amount);
    await expect(execute(chain, user, intent)).rejects.toThrow(
      'A trustline for USDC needs 0.5 XLM as its reserve',
    );
  }
  expect(await world.balance(world.tokens.XLM, user)).toBe(15_000_000n);
  await give(UNIT / 5n);
  await execute(chain, user, intent);
});

test('a limit or an offer to buy leaves too little room, and an offer to sell too little to pay', async () => {
  const { user, withdraw, pay } = await tippedUser();
  const bound = (bounds) =>
    rig.world.sandbox.boundTrustline(user.address, rig.world.tokens.USDC, bounds);

  await bound({ limit: 12n * UNIT });
  await expect(withdraw()).rejects.toThrow('room for only 2 USDC more, and this pays you 5 USDC');
  await bound({ limit: 20n * UNIT, buying: 9n * UNIT, selling: 4n * UNIT });
  await expect(withdraw()).rejects.toMatchObject({ problem: 'no-room', token: { symbol: 'USDC' } });
  await expect(pay(7n * UNIT)).rejects.toThrow(
    'you have 6 USDC. Another 4 USDC is held by your offers',
  );

  rig.proxy.inject(withoutDiagnostics);
  await expect(withdraw()).rejects.toThrow('room for only 1 USDC more.');
  await bound({ limit: 15n * UNIT });
  await withdraw();
});

test('a freeze is named whether paying or receiving, and is not blamed on the wrong account', async () => {
  const { world, chain } = rig;
  const { user, withdraw, pay } = await tippedUser();
  await world.sandbox.boundTrustline(user.address, world.tokens.USDC, { limit: 100n * UNIT });
  await freezeUsdc(world, chain.donations.address);
  for (const attempt of [withdraw, () => pay(1n)]) {
    await expect(attempt()).rejects.toThrow(
      'has frozen a balance in this payment. The token is USDC.',
    );
  }

  await freezeUsdc(world, chain.donations.address, false);
  await freezeUsdc(world, user.address);
  for (const rule of [undefined, withoutDiagnostics]) {
    rig.proxy.inject(rule);
    for (const attempt of [withdraw, () => pay(1n)]) {
      await expect(attempt()).rejects.toThrow('The issuer of USDC has frozen your balance');
    }
  }
});
