import { afterAll, expect, test } from 'vitest';
import { Keypair } from '@stellar/stellar-sdk/base';
import { CommitmentsRig } from '#testing/commitments.ts';
import { startWorld } from '#testing/world.ts';
import { mintReceiptIntent, readReceipt, transferReceiptIntent } from './receipts.ts';

const world = await startWorld();
afterAll(() => world.stop());
const { chain } = world;
const { user1, user2 } = world.accounts;
const rig = new CommitmentsRig(world);
const id = await rig.commit(user1, { token: world.tokens.USDC, amount: 100_000_000n });
const commitment = await rig.stored(id);
const { result: tokenId } = await world.send(user1, mintReceiptIntent(chain, commitment));
const transferTo = (to) => transferReceiptIntent(chain, { commitment, tokenId, to });

test.each([
  ['its holder', () => user1.address, 'holds this receipt already'],
  ['an account that does not exist', () => Keypair.random().publicKey(), 'does not exist'],
  [
    'one with no trustline',
    async () => (await world.newAccount()).address,
    'no trustline for USDC',
  ],
  ['another of our contracts', () => chain.markets.address, 'this site’s markets contract'],
  ['a token', () => world.tokens.BTC, 'the contract of the token BTC'],
  ['a listed vault', () => rig.newVault(), 'is a vault'],
])('a receipt is not sent to %s', async (_, address, words) => {
  await expect(transferTo(await address())).rejects.toThrow(words);
});

test('a transfer says what is given away, and shows no payment', async () => {
  const intent = await transferTo(user2.address);
  expect(intent.title).toBe(`Give away commitment ${id.slice(0, 8)}, worth 10 USDC`);
  expect(intent.notes[0]).toContain('a principal of 10 USDC with a floor of 9 USDC');
  const prepared = await world.prepare(user1, intent);
  expect(prepared.review).toMatchObject({ leaves: [], returns: [], paysOthers: [] });
  await world.submit(user1, prepared);
  expect((await rig.stored(id)).owner).toBe(user2.address);
  expect(await readReceipt(chain, id)).toEqual({
    token_id: tokenId,
    first_owner: user1.address,
    status: 'active',
  });
});
