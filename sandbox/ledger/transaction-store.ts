import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { encode } from '../encoding.ts';
import type { AppliedTransaction } from '../transactions/applied.ts';
import type { LedgerClose } from './header.ts';

/** A transaction in the form that getTransaction returns. */
interface Reply {
  status: 'SUCCESS' | 'FAILED';
  ledger: number;
  createdAt: string;
  applicationOrder: number;
  feeBump: false;
  envelopeXdr: string;
  resultXdr: string;
  resultMetaXdr: string;
  diagnosticEventsXdr: string[];
  events: { transactionEventsXdr: string[]; contractEventsXdr: string[][] };
}

export interface StoredTransaction {
  reply: Reply;
  /** These two are in its ledger's meta and not in its own. */
  feeChanges: string[];
  refundChanges: string[];
}

/** By hash, compressed. */
export type SavedTransactions = [string, Uint8Array][];

const recentCount = 256;

/** By hash. All but the latest are compressed, since their meta is large and seldom asked for. */
export class TransactionStore {
  readonly #recent = new Map<string, StoredTransaction>();
  readonly #compressed: Map<string, Uint8Array>;

  constructor(saved: SavedTransactions) {
    this.#compressed = new Map(saved);
  }

  add(transaction: AppliedTransaction, ledger: LedgerClose, applicationOrder: number): void {
    this.#recent.set(transaction.hash, {
      reply: toReply(transaction, ledger, applicationOrder),
      feeChanges: transaction.feeChanges.map(encode),
      refundChanges: transaction.refundChanges.map(encode),
    });
    for (const [hash, oldest] of this.#recent) {
      if (this.#recent.size <= recentCount) break;
      this.#compressed.set(hash, compress(oldest));
      this.#recent.delete(hash);
    }
  }

  get(hash: string): StoredTransaction | undefined {
    const bytes = this.#compressed.get(hash);
    if (!bytes) return this.#recent.get(hash);
    return JSON.parse(inflateRawSync(bytes).toString()) as StoredTransaction;
  }

  save(): SavedTransactions {
    const recent: SavedTransactions = [...this.#recent].map(([hash, stored]) => [
      hash,
      compress(stored),
    ]);
    return [...this.#compressed, ...recent];
  }
}

/** A lagging node takes snapshots several times a second, and each holds the recent ones again. */
const compressedForms = new WeakMap<StoredTransaction, Uint8Array>();

function compress(transaction: StoredTransaction): Uint8Array {
  const bytes =
    compressedForms.get(transaction) ??
    // Copied, or it would keep zlib's larger buffer alive.
    new Uint8Array(deflateRawSync(JSON.stringify(transaction), { level: 1 }));
  compressedForms.set(transaction, bytes);
  return bytes;
}

function toReply(
  { envelope, result, meta }: AppliedTransaction,
  ledger: LedgerClose,
  applicationOrder: number,
): Reply {
  return {
    status: result.result.type === 'txSuccess' ? 'SUCCESS' : 'FAILED',
    ledger: ledger.sequence,
    createdAt: String(ledger.closeTime),
    applicationOrder,
    feeBump: false,
    envelopeXdr: encode(envelope),
    resultXdr: encode(result),
    resultMetaXdr: encode(xdr.TransactionMeta.v4(meta)),
    diagnosticEventsXdr: meta.diagnosticEvents.map(encode),
    events: {
      transactionEventsXdr: meta.events.map(encode),
      contractEventsXdr: meta.operations.map((operation) => operation.events.map(encode)),
    },
  };
}
