import type { AppliedTransaction } from '../transactions/applied.ts';
import { ledgerEvents, type StoredEvent } from './events.ts';
import { firstIndex } from './first-index.ts';
import type { LedgerClose } from './header.ts';
import { Ledgers, type ClosedLedger } from './ledgers.ts';
import { retentionLedgers } from './settings.ts';
import { TransactionStore, type SavedTransactions } from './transaction-store.ts';

export interface SavedHistory {
  ledgers: ClosedLedger[];
  transactions: SavedTransactions;
  events: StoredEvent[];
}

/** All that has happened. It is the methods that forget, outside the retention window. */
export class History {
  readonly ledgers: Ledgers;
  readonly transactions: TransactionStore;
  readonly #events: StoredEvent[];

  constructor(saved: SavedHistory = { ledgers: [], transactions: [], events: [] }) {
    this.ledgers = new Ledgers(saved.ledgers);
    this.transactions = new TransactionStore(saved.transactions);
    this.#events = [...saved.events];
  }

  get latest(): ClosedLedger {
    return this.ledgers.latest;
  }

  /** The start of the retention window. */
  get oldest(): ClosedLedger {
    return this.ledgers.get(Math.max(1, this.latest.sequence - retentionLedgers + 1));
  }

  append(ledger: LedgerClose, applied: AppliedTransaction[], inclusionFee: bigint): void {
    this.ledgers.append({
      ...ledger,
      inclusionFee,
      transactions: applied.map(({ hash }) => hash),
      sorobanCount: applied.filter(({ meta }) => meta.sorobanMeta).length,
    });
    for (const [index, transaction] of applied.entries()) {
      this.transactions.add(transaction, ledger, index + 1);
    }
    for (const event of ledgerEvents(ledger, applied)) this.#events.push(event);
  }

  *eventsAfter(id: string): Generator<StoredEvent> {
    let index = firstIndex(this.#events, (event) => event.id > id);
    for (let event = this.#events[index]; event; event = this.#events[++index]) yield event;
  }

  save(): SavedHistory {
    const { ledgers, transactions } = this;
    return {
      ledgers: ledgers.save(),
      transactions: transactions.save(),
      events: [...this.#events],
    };
  }
}
