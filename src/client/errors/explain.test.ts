import { expect, test } from 'vitest';
import { useRig } from '#testing/faulty-rig.ts';
import { keysSpec } from '../generated/keys.ts';
import { marketsSpec } from '../generated/markets.ts';
import { tokenSpec as btcSpec } from '../sandbox/generated/token.ts';
import { tokenAt } from '../tokens/tokens.ts';
import { tokenErrors } from './token-errors.ts';

const rig = useRig();

test('every error of every deployed contract, and of the tokens, has a sentence', () => {
  const specs = new Set(rig.chain.specs.values());
  expect([...specs].map(({ name }) => name).sort()).toEqual([
    'access',
    'commitments',
    'donations',
    'keys',
    'markets',
    'oracle',
    'receipts',
    'token',
  ]);
  for (const { name, errors } of specs) {
    expect(Object.keys(errors).length).toBeGreaterThan(1);
    for (const [variant, sentence] of Object.values(errors)) {
      expect(sentence, `${name}::${variant} needs a doc comment`).toMatch(/^[A-Z]\S*( \S+){2,}\.$/);
    }
  }
  const btcCodes = Object.keys(btcSpec.errors);
  expect(Object.keys(tokenErrors)).toEqual(expect.arrayContaining(btcCodes));
});

test('error 10 means one thing from the token and another from markets', async () => {
  const { chain, world } = rig;
  const { user1, user2 } = world.accounts;
  const transfer = tokenAt(world.tokens.USDC).transfer({
    from: user1.address,
    to: user2.address,
    amount: 10n ** 15n,
  });
  await expect(world.read(transfer)).rejects.toMatchObject({
    contract: 'token',
    code: 10,
    message: tokenErrors[10]![1],
  });
  await expect(
    world.read(chain.markets.set_fee_bps({ admin: user1.address, fee_bps: 1 })),
  ).rejects.toMatchObject({
    contract: 'markets',
    code: 10,
    message: marketsSpec.errors[10][1],
  });
});

test('a token’s refusal inside our contract is explained in the token’s terms', async () => {
  const { user1 } = rig.world.accounts;
  await expect(rig.world.read(rig.tip(user1, 10n ** 15n).call)).rejects.toMatchObject({
    contract: 'donations',
    variant: 'TransferFailed',
    message: tokenErrors[10]![1],
    cause: { contract: 'token', address: rig.world.tokens.XLM, code: 10 },
  });
});

test('an error that passes through another contract is put down to the one that raised it', async () => {
  const error = await rig.world.read(rig.chain.keys.upgrade()).catch((thrown) => thrown);
  expect(error).toMatchObject({ contract: 'access', address: rig.chain.access.address });
  expect(keysSpec.errors).not.toHaveProperty(String(error.code));
});
