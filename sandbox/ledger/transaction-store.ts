import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { encode } from '../encoding.ts';
import type { AppliedTransaction } from '../transactions/applied.ts';
import type { LedgerClose } from './header.ts';

/** A transaction in the form that getTransaction returns. */
export interface StoredTransaction {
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

const recentCount = 256;

/** By hash. All but the latest are compressed, since their meta is large and seldom asked for. */
export class TransactionStore {
  readonly #recent = new Map<string, StoredTransaction>();
  readonly #compressed = new Map<string, Uint8Array>();

  add(transaction: AppliedTransaction, ledger: LedgerClose, applicationOrder: number): void {
    this.#recent.set(transaction.hash, toStored(transaction, ledger, applicationOrder));
    for (const [hash, oldest] of this.#recent) {
      if (this.#recent.size <= recentCount) break;
      // Copied, or it would keep zlib's larger buffer alive.
      const bytes = new Uint8Array(deflateRawSync(JSON.stringify(oldest), { level: 1 }));
      this.#compressed.set(hash, bytes);
      this.#recent.delete(hash);
    }
  }

  get(hash: string): StoredTransaction | undefined {
    const bytes = this.#compressed.get(hash);
    if (!bytes) return this.#recent.get(hash);
    return JSON.parse(inflateRawSync(bytes).toString()) as StoredTransaction;
  }

  delete(hash: string): void {
    this.#recent.delete(hash);
    this.#compressed.delete(hash);
  }
}

function toStored(
  { envelope, result, meta }: AppliedTransaction,
  ledger: LedgerClose,
  applicationOrder: number,
): StoredTransaction {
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
