import 'fake-indexeddb/auto';
import { Server } from '@stellar/stellar-sdk/rpc';
import { expect, test } from 'vitest';
import { type Fault, startFaultProxy } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { seededRandom } from '#testing/random.ts';
import { openRecordDatabase } from '#wallet/records/database.ts';
import { createChain } from '../chain.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { execute } from './execute.ts';
import { createAccountQueue, type Journal, resume } from './journal.ts';
import type { Signer } from './signer.ts';

const rig = useRig();
const CLIENTS = 8;
const TRANSACTIONS_EACH = 25;
const FAULTS: Fault[] = [
  { kind: 'drop' },
  { kind: 'lose-reply' },
  { kind: 'http', status: 429 },
  { kind: 'http', status: 503 },
];

/** One browser's life: it pays until it has signed its share, and is killed now and then. */
async function runClient(signer: Signer, seed: number) {
  const random = seededRandom(seed);
  const proxy = await startFaultProxy(rig.world.config.rpcUrl);
  let life = new AbortController();
  let restarts = 0;
  proxy.inject(() => {
    if (random.chance(0.04)) life.abort();
    return life.signal.aborted || random.chance(0.25) ? random.pick(FAULTS) : undefined;
  });
  const recorded = () => openRecordDatabase().list(signer.address);
  const isFinished = async () => {
    const records = await recorded();
    return (
      records.length === TRANSACTIONS_EACH && records.every(({ status }) => status !== 'unknown')
    );
  };

  for (let amount = BigInt(seed * 1000); !(await isFinished()); restarts++) {
    const { signal } = (life = new AbortController());
    const chain = createChain(
      { ...rig.world.config, rpcUrl: proxy.url },
      { retryDelaysMs: [1, 1] },
    );
    const database = openRecordDatabase();
    const journal: Journal = {
      queue: createAccountQueue(),
      // A killed page writes nothing more.
      store: {
        ...database,
        put: async (record) => (signal.throwIfAborted(), database.put(record)),
      },
    };
    await resume(chain, journal, signer.address, { signal }).catch(() => {});
    while (!signal.aborted && (await recorded()).length < TRANSACTIONS_EACH) {
      await execute(chain, signer, rig.tip(signer, ++amount), {
        journal,
        signal,
        maxAttempts: 1,
      }).catch(() => {});
    }
    // Sometimes the page stays closed until what it signed is no longer valid.
    if (random.chance(0.1)) await rig.world.skip(301);
  }
  await proxy.stop();
  return { records: await recorded(), restarts };
}

test('200 transactions under faults and restarts are each applied at most once, and recorded truly', async () => {
  const { world } = rig;
  const signers = await Promise.all(Array.from({ length: CLIENTS }, () => world.newAccount()));
  const startingBalance = await world.balance(world.tokens.XLM, signers[0]!);
  const clients = await Promise.all(signers.map((signer, index) => runClient(signer, index + 1)));
  const all = clients.flatMap(({ records }) => records);
  expect(all).toHaveLength(200);
  expect(all.filter(({ status }) => status === 'unknown')).toEqual([]);
  expect(clients.reduce((sum, { restarts }) => sum + restarts, 0)).toBeGreaterThan(30);

  const witness = new Server(world.config.rpcUrl, { allowHttp: true });
  for (const record of all) {
    const onLedger = await witness.getTransaction(record.hash);
    expect(onLedger.status).toBe(record.status === 'confirmed' ? 'SUCCESS' : 'NOT_FOUND');
    if ('ledger' in onLedger && record.status === 'confirmed') {
      expect(record.applied).toMatchObject({
        ledger: onLedger.ledger,
        feeCharged: onLedger.resultXdr.feeCharged,
      });
      expect(record.applied!.feeCharged).toBeLessThanOrEqual(record.maxFee);
    }
  }

  const paid = (records: typeof all) =>
    records.flatMap(({ changes }) => changes.map(({ amount }) => -amount));
  expect(paid(all).length).toBeGreaterThan(150);
  expect(new Set(paid(all)).size).toBe(paid(all).length);
  expect(await rig.tipsReceived()).toBe(sumAmounts(paid(all)));
  for (const [index, { records }] of clients.entries()) {
    const fees = sumAmounts(records.map(({ applied }) => applied?.feeCharged ?? 0n));
    expect(await world.balance(world.tokens.XLM, signers[index]!)).toBe(
      startingBalance - sumAmounts(paid(records)) - fees,
    );
  }
});
