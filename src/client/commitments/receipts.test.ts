import { afterAll, expect, test } from 'vitest';
import { Keypair, StrKey } from '@stellar/stellar-sdk/base';
import { CommitmentsRig } from '#testing/commitments.ts';
import { startWorld } from '#testing/world.ts';
import { sealIntent } from '../access/upgrades.ts';
import { examine } from '../cosigning/cosigning.ts';
import { readToken } from '../tokens/tokens.ts';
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
  ['an address with no contract', () => StrKey.encodeContract(Buffer.alloc(32, 7)), 'no contract'],
  ['a listed vault', () => rig.newVault(), 'is a vault'],
])('a receipt is not sent to %s', async (_, address, words) => {
  await expect(transferTo(await address())).rejects.toThrow(words);
});

test('a doubt about the recipient is the review’s warning', async () => {
  const { asset } = await readToken(chain, world.tokens.USDC);
  const { review } = await world.prepare(user1, await transferTo(asset.issuer));
  expect(review.warning).toContain('what it is paid is burned');
});

test('a transfer that was built by hand meets the same checks when it is examined', async () => {
  const examineTransferTo = async (to) => {
    const call = chain.receipts.transfer({ from: user1.address, to, token_id: tokenId });
    return examine(chain, (await world.prepare(user1, { title: 'By hand', call })).envelope);
  };
  const stranger = await world.newAccount();
  await expect(examineTransferTo(stranger.address)).rejects.toThrow('no trustline for USDC');
  const { asset } = await readToken(chain, world.tokens.USDC);
  const { prepared } = await examineTransferTo(asset.issuer);
  expect(prepared.review.warning).toContain('what it is paid is burned');
});

test('the review of a seal of commitments says that it does not cover receipts', () => {
  const notesOf = (name) =>
    sealIntent(chain, user1.address, { name, address: chain[name].address }).notes.join();
  expect(notesOf('commitments')).toContain('Seal receipts too');
  expect(notesOf('markets')).not.toContain('receipts');
});

test('a transfer says what is given away, and shows no payment', async () => {
  const intent = await transferTo(user2.address);
  expect(intent.title).toBe(`Give away commitment ${id.slice(0, 8)}, worth 10 USDC`);
  expect(intent.notes[0]).toContain('a principal of 10 USDC with a floor of 9 USDC');
  const prepared = await world.prepare(user1, intent);
  expect(prepared.review).toMatchObject({ leaves: [], returns: [], paysOthers: [] });
  expect(intent.givesAway).toBe('The whole commitment');
  const asCosignersSeeIt = await examine(chain, prepared.envelope);
  expect(asCosignersSeeIt.prepared.intent.givesAway).toBe(intent.givesAway);
  await world.submit(user1, prepared);
  expect((await rig.stored(id)).owner).toBe(user2.address);
  expect(await readReceipt(chain, id)).toEqual({
    token_id: tokenId,
    first_owner: user1.address,
    status: 'active',
  });
});
