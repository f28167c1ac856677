import { afterAll, expect, test } from 'vitest';
import { createChain } from '#client/chain.ts';
import { readVaultEarnings } from '#client/commitments/vault-earnings.ts';
import { AMOUNT, CommitmentsRig } from '#testing/commitments.ts';
import { startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';

const world = await startWorld();
afterAll(() => world.stop());
const rig = new CommitmentsRig(world);
const { user1: maker, user2: holder } = world.accounts;

test('lists and profit follow the holder, and an attestation reaches only its chart', async () => {
  const indexer = await startTestIndexer(world.config);
  const figures = async ({ address }) => {
    const { items } = await indexer.ask('commitments', { owner: address });
    const [{ spent, received, invested, realised }] = await indexer.ask('profit', {
      account: address,
    });
    return { ids: items.map(({ id }) => id), spent, received, invested, realised };
  };
  const nothing = { ids: [], spent: 0n, received: 0n, invested: 0n, realised: 0n };
  const vault = await rig.newVault();
  const id = await rig.commit(maker);
  await rig.allocate(id, vault, 100_000n);
  await rig.transfer(await rig.mint(id, maker), maker, holder.address);
  expect(await figures(maker)).toEqual(nothing);
  expect(await figures(holder)).toEqual({ ...nothing, ids: [id], spent: AMOUNT, invested: AMOUNT });

  const totals = await indexer.ask('totals', {});
  await rig.setWorth(vault, world.tokens.XLM, 100_000n, 120_100n);
  await rig.attest(id);
  expect(await indexer.ask('series', { feed: `health/${id}` })).toMatchObject([
    { values: [1_020_100n] },
  ]);
  expect(await indexer.ask('totals', {})).toEqual(totals);
  expect((await indexer.ask('events', { feed: `commitment/${id}` })).total).toBe(4);
  const earnings = await readVaultEarnings(createChain(indexer.config), vault);
  expect([earnings.data.gainBps, earnings.indexerError]).toEqual([2010n, undefined]);

  await rig.skipToUnlock(id);
  await rig.settle(id);
  expect(await figures(maker)).toEqual(nothing);
  expect(await figures(holder)).toMatchObject({ received: 1_018_100n, realised: 18_100n });
});
