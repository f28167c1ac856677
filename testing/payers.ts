// Browsers that pay through faults and are killed now and then, and the audit of what they recorded.
import 'fake-indexeddb/auto';
import { Server } from '@stellar/stellar-sdk/rpc';
import { expect } from 'vitest';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { execute } from '#client/transactions/execute.ts';
import { createAccountQueue, type Journal, resume } from '#client/transactions/journal.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { openRecordDatabase } from '#wallet/records/database.ts';
import { type Fault, startFaultProxy } from './fault-proxy.ts';
import type { Rig } from './faulty-rig.ts';
import { seededRandom } from './random.ts';

const STARTING_BALANCE = 10_000n * 10n ** 7n;
const FAULTS: Fault[] = [
  { kind: 'drop' },
  { kind: 'lose-reply' },
  { kind: 'http', status: 429 },
  { kind: 'http', status: 503 },
];

export interface Ordeal {
  payers: number;
  transactionsEach: number;
  maxAttempts: number;
  /** The first is `rpcUrl`, and the others its fallbacks. */
  servers: string[];
  /** For each request, and for each restart the chance of staying closed past the time bound. */
  chances: { fault: number; kill: number; longAbsence: number };
}

export interface Payer {
  signer: Signer;
  records: TransactionRecord[];
  restarts: number;
}

/** One browser's life. No two of anyone's payments are of the same amount. */
async function runPayer(rig: Rig, ordeal: Ordeal, seed: number): Promise<Payer> {
  const { transactionsEach, maxAttempts, chances } = ordeal;
  const signer = await rig.world.newAccount();
  const random = seededRandom(seed);
  const proxies = await Promise.all(ordeal.servers.map(startFaultProxy));
  const [rpcUrl, ...fallbackRpcUrls] = proxies.map(({ url }) => url);
  let life = new AbortController();
  for (const proxy of proxies) {
    proxy.inject(() => {
      if (random.chance(chances.kill)) life.abort();
      return life.signal.aborted || random.chance(chances.fault) ? random.pick(FAULTS) : undefined;
    });
  }
  const database = openRecordDatabase();
  const signed = new Set<string>();
  const isFinished = async (): Promise<boolean> =>
    signed.size >= transactionsEach && (await database.listUnknown(signer.address)).length === 0;

  let restarts = 0;
  for (let amount = BigInt(seed * 100_000); !(await isFinished()); restarts++) {
    const { signal } = (life = new AbortController());
    const chain = rig.connect({ rpcUrl, fallbackRpcUrls }, { timeoutMs: 60_000 });
    const journal: Journal = {
      queue: createAccountQueue(),
      store: {
        ...openRecordDatabase(),
        async put(record) {
          // A killed page writes nothing more.
          signal.throwIfAborted();
          await database.put(record);
          signed.add(record.hash);
        },
      },
    };
    await resume(chain, journal, signer.address, { signal }).catch(() => {});
    while (!signal.aborted && signed.size < transactionsEach) {
      const options = { journal, signal, maxAttempts };
      await execute(chain, signer, rig.tip(signer, ++amount), options).catch(() => {});
    }
    if (random.chance(chances.longAbsence)) await rig.world.skip(301);
  }
  await Promise.all(proxies.map((proxy) => proxy.stop()));
  return { signer, records: await database.list(signer.address), restarts };
}

export function runPayers(rig: Rig, ordeal: Ordeal): Promise<Payer[]> {
  return Promise.all(
    Array.from({ length: ordeal.payers }, (_, index) => runPayer(rig, ordeal, index + 1)),
  );
}

const paid = (records: TransactionRecord[]): bigint[] =>
  records.flatMap(({ changes }) => changes.map(({ amount }) => -amount));

/** Holds every record against the ledger, as the stock SDK reads it. Returns how many were paid. */
export async function expectTrueRecords(rig: Rig, payers: Payer[]): Promise<number> {
  const { world } = rig;
  const all = payers.flatMap(({ records }) => records);
  expect(all.filter(({ status }) => status === 'unknown')).toEqual([]);

  const witness = new Server(world.config.rpcUrl, { allowHttp: true });
  for (const { hash, status, applied, maxFee } of all) {
    const onLedger = await witness.getTransaction(hash);
    expect(onLedger.status).toBe(status === 'confirmed' ? 'SUCCESS' : 'NOT_FOUND');
    if ('ledger' in onLedger && status === 'confirmed') {
      const { ledger, resultXdr } = onLedger;
      expect(applied).toMatchObject({ ledger, feeCharged: resultXdr.feeCharged });
      expect(resultXdr.feeCharged).toBeLessThanOrEqual(maxFee);
    }
  }

  expect(new Set(paid(all)).size).toBe(paid(all).length);
  expect(await rig.tipsReceived()).toBe(sumAmounts(paid(all)));
  for (const { signer, records } of payers) {
    const fees = sumAmounts(records.map(({ applied }) => applied?.feeCharged ?? 0n));
    expect(await world.balance(world.tokens.XLM, signer)).toBe(
      STARTING_BALANCE - sumAmounts(paid(records)) - fees,
    );
  }
  return paid(all).length;
}
