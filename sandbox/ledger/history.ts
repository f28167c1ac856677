import type * as xdr from '@stellar/stellar-sdk/xdr';
import type { AppliedTransaction } from '../transactions/applied.ts';
import { ledgerEvents, type StoredEvent } from './events.ts';
import { ledgerHeader, type LedgerClose } from './header.ts';
import { retentionLedgers, secondsPerLedger } from './settings.ts';
import { TransactionStore, type StoredTransaction } from './transaction-store.ts';

interface ClosedLedger extends LedgerClose {
  hashes: string[];
}

/** The ledgers and transactions of the retention window, and all events. Skipped ledgers take no room. */
export class History {
  latest: LedgerClose;
  latestHeader: xdr.LedgerHeader;
  latestApplied: AppliedTransaction[] = [];
  readonly #ledgers: ClosedLedger[];
  readonly #transactions = new TransactionStore();
  readonly #events: StoredEvent[] = [];

  constructor(genesisTime: number) {
    this.latest = { sequence: 1, closeTime: genesisTime };
    this.latestHeader = ledgerHeader(this.latest);
    this.#ledgers = [{ ...this.latest, hashes: [] }];
  }

  get oldest(): LedgerClose {
    const sequence = Math.max(1, this.latest.sequence - retentionLedgers + 1);
    const next = this.#ledgers[0] ?? this.latest;
    return { sequence, closeTime: next.closeTime - (next.sequence - sequence) * secondsPerLedger };
  }

  append(ledger: LedgerClose, applied: AppliedTransaction[]): void {
    this.latest = ledger;
    this.latestHeader = ledgerHeader(ledger, this.latestHeader);
    this.latestApplied = applied;
    this.#ledgers.push({ ...ledger, hashes: applied.map(({ hash }) => hash) });
    for (const [index, transaction] of applied.entries()) {
      this.#transactions.add(transaction, ledger, index + 1);
    }
    for (const event of ledgerEvents(ledger, applied)) this.#events.push(event);
    this.#forgetBefore(this.oldest.sequence);
  }

  transaction(hash: string): StoredTransaction | undefined {
    return this.#transactions.get(hash);
  }

  transactionCountSince(sequence: number): number {
    const first = firstIndex(this.#ledgers, (ledger) => ledger.sequence >= sequence);
    return this.#ledgers.slice(first).reduce((count, { hashes }) => count + hashes.length, 0);
  }

  *eventsAfter(id: string): Generator<StoredEvent> {
    let index = firstIndex(this.#events, (event) => event.id > id);
    for (let event = this.#events[index]; event; event = this.#events[++index]) yield event;
  }

  #forgetBefore(sequence: number): void {
    const ledgerCount = firstIndex(this.#ledgers, (ledger) => ledger.sequence >= sequence);
    for (const { hashes } of this.#ledgers.splice(0, ledgerCount)) {
      for (const hash of hashes) this.#transactions.delete(hash);
    }
  }
}

/** Binary search, for a test that is false up to some point and true from there on. */
function firstIndex<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
