import { expect, test } from 'vitest';
import { attestIntent } from '#client/commitments/intents.ts';
import { outbid } from '#sandbox/rough/behaviours.ts';
import { CommitmentsRig } from '#testing/commitments.ts';
import { eventually, useKeeperRig } from '#testing/keeper-rig.ts';
import { ATTESTATIONS_PER_HOUR } from './duties/attestations.ts';

const rig = await useKeeperRig();
const { world } = rig;
const commitments = new CommitmentsRig(world);
const { user1 } = world.accounts;

async function allocated(vault = world.config.vaults.XLM) {
  const id = await commitments.commit(user1);
  await commitments.allocate(id, vault, 50_000n);
  return id;
}

const timesOf = (ids) =>
  Promise.all(
    ids.map(async (commitment_id) => {
      const health = await world.read(world.chain.commitments.get_health({ commitment_id }));
      return health.attested_at;
    }),
  );

async function runOnce(options) {
  const keeper = rig.start(options);
  await eventually(() => expect(keeper.health().checks.attestations.status).toBe('ok'));
  await keeper.stop();
}

test('attests each allocated commitment once a day, within its budget, whatever a vault does', async () => {
  const burner = await commitments.newFaultyVault();
  const caught = await allocated(burner);
  await commitments.setFault(burner, 'BurnBudget');
  const [idle, closed] = [await commitments.commit(user1), await allocated()];
  await commitments.exit(closed, user1);
  const ids = [];
  while (ids.length < ATTESTATIONS_PER_HOUR) ids.push(await allocated());

  await runOnce();
  const first = await timesOf(ids);
  expect(first.map(Boolean)).toEqual([...Array(ids.length - 1).fill(true), false]);

  await commitments.closeWithoutVaults(caught, user1);
  await world.skip(3600);
  await runOnce();
  const second = await timesOf(ids);
  expect(second).toEqual([...first.slice(0, -1), expect.any(BigInt)]);

  await world.skip(86_400);
  await runOnce();
  expect((await timesOf(ids)).filter((time, index) => time <= second[index])).toEqual([]);
  expect(await timesOf([idle, closed])).toEqual([undefined, undefined]);
});

test('one that was outbid is sent again at once, not a day later', async () => {
  const id = await allocated();
  rig.proxy.inject(({ method, params }) =>
    method === 'sendTransaction' ? outbid(params.transaction, 1000n) : undefined,
  );
  await runOnce({ config: { oracles: {} } });
  expect(await timesOf([id])).toEqual([expect.any(BigInt)]);
});

test('a transaction whose fee could pass its intent’s limit is refused before signing', async () => {
  const intent = attestIntent(world.chain, { commitment_id: await allocated() });
  await expect(world.prepare(user1, { ...intent, maxFee: 1000n })).rejects.toThrow(
    'more than the 0.0001 XLM allowed',
  );
});
