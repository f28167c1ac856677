// The record of a transaction. Browsers keep these, so a change of shape needs a new `version` and
// a migration where they are stored.
import type { Config } from '../config.ts';
import type { Network } from '../rpc/network.ts';
import { isAnotherChain, type LedgerStamp } from '../rpc/progress.ts';
import type { Prepared } from './prepare.ts';
import type { Signed } from './signer.ts';

/** `unknown` lasts until the ledger has proved one of the others. It never means failed. */
export type TransactionStatus = 'unknown' | 'confirmed' | 'failed' | 'expired';

export interface RecordedChange {
  token: string;
  symbol: string;
  decimals: number;
  /** Negative for what left the wallet. */
  amount: bigint;
}

export interface TransactionRecord {
  version: 1;
  hash: string;
  /** Signed, as base64 XDR. Sending it again is always safe. */
  envelope: string;
  account: string;
  sequence: bigint;
  passphrase: string;
  /** The address of the deployment's `access` contract; empty while deploying. */
  deployment: string;
  intent: { title: string; notes: string[]; contract?: string; method?: string };
  builtAt: { ledger: number; time: number };
  /** Unix seconds on the ledger's clock. */
  validUntil: number;
  maxFee: bigint;
  status: TransactionStatus;
  /** As reviewed while unknown, as on the ledger once confirmed, and empty otherwise. */
  changes: RecordedChange[];
  /** Present when a ledger included it, successful or not. */
  applied?: { ledger: number; time: number; feeCharged: bigint };
  /** The call's return value, decoded to plain values. */
  result?: unknown;
  error?: { message: string; details?: string };
  /** Made on a network that has since been reset. Kept, but never sent or looked up again. */
  isSetAside?: boolean;
}

export interface RecordStore {
  put(record: TransactionRecord): Promise<void>;
  /** The account's records whose outcome is unknown. */
  listUnknown(account: string): Promise<TransactionRecord[]>;
}

/** Keeps only what is still unknown, so a long-running service does not grow. */
export function createMemoryStore(): RecordStore {
  const unknown = new Map<string, TransactionRecord>();
  return {
    async put(record) {
      if (record.status === 'unknown') unknown.set(record.hash, record);
      else unknown.delete(record.hash);
    },
    listUnknown: async (account) =>
      [...unknown.values()].filter((record) => record.account === account),
  };
}

const deploymentOf = ({ config }: Network & { config?: Config }): string =>
  config?.contracts.access ?? '';

export function belongsTo(network: Network, record: TransactionRecord): boolean {
  return (
    !record.isSetAside &&
    record.passphrase === network.passphrase &&
    record.deployment === deploymentOf(network)
  );
}

export function predatesReset({ builtAt }: TransactionRecord, head: LedgerStamp): boolean {
  return isAnotherChain(builtAt, head);
}

export function createRecord(
  network: Network,
  prepared: Prepared<unknown>,
  signed: Signed,
): TransactionRecord {
  const { account, sequence, builtAt, validUntil, review, intent } = prepared;
  const { title, notes = [], call } = intent;
  const leaves = review.leaves.map(({ token, amount }) => ({ token, amount: -amount }));
  return {
    version: 1,
    ...signed,
    account,
    sequence,
    passphrase: network.passphrase,
    deployment: deploymentOf(network),
    intent: { title, notes, contract: call.target?.address, method: call.target?.method },
    builtAt,
    validUntil,
    maxFee: review.maxFee,
    status: 'unknown',
    changes: [...leaves, ...review.returns].map(
      ({ token: { address, symbol, decimals }, amount }) => ({
        token: address,
        symbol,
        decimals,
        amount,
      }),
    ),
  };
}
