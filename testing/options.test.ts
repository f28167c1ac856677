import { expect, onTestFinished, test } from 'vitest';
import { tokenAt } from '#client/tokens/tokens.ts';
import { setOptions } from './options.ts';
import { startWorld } from './world.ts';

test('an admin of two signers cannot act alone, until both undo it', async () => {
  const world = await startWorld();
  onTestFinished(() => world.stop());
  const { admin, user1 } = world.config.demoAccounts;
  const { address } = world.accounts.user1;
  const mint = () =>
    world.send(world.accounts.admin, tokenAt(world.tokens.BTC).mint({ to: address, amount: 1n }));
  const before = await world.balance(world.tokens.BTC, address);

  await setOptions(world, admin, { weights: { [address]: 1 }, medThreshold: 2, highThreshold: 2 });
  await expect(mint()).rejects.toThrow();
  await expect(setOptions(world, admin, { medThreshold: 1 })).rejects.toThrow('op_bad_auth');
  await setOptions(world, admin, { medThreshold: 1 }, [admin, user1]);
  await mint();
  expect(await world.balance(world.tokens.BTC, address)).toBe(before + 1n);
});
