import type * as xdr from '@stellar/stellar-sdk/xdr';
import { sha256 } from '../encoding.ts';
import { firstIndex } from './first-index.ts';
import { ledgerHeader, type LedgerClose } from './header.ts';
import { minInclusionFee, secondsPerLedger } from './settings.ts';

export interface ClosedLedger extends LedgerClose {
  /** In hex. */
  hash: string;
  /** What a Soroban transaction paid for its place. */
  inclusionFee: bigint;
  /** Their hashes, in the order they were applied. */
  transactions: readonly string[];
  sorobanCount: number;
}

/** Every ledger since the first. Those that a skip in time passes over take no room. */
export class Ledgers {
  readonly #closed: ClosedLedger[];

  constructor(closed: readonly ClosedLedger[]) {
    this.#closed = [...closed];
  }

  get latest(): ClosedLedger {
    const latest = this.#closed.at(-1);
    if (!latest) throw new Error('No ledger has closed.');
    return latest;
  }

  append(ledger: Omit<ClosedLedger, 'hash'>): void {
    // The ledger before may be a skipped one, which is made up from those on both sides of it.
    const closed = { ...ledger, hash: '' };
    this.#closed.push(closed);
    closed.hash = sha256(this.header(closed).toXdr()).toString('hex');
  }

  appendGenesis(closeTime: number): void {
    const empty = { inclusionFee: minInclusionFee, transactions: [], sorobanCount: 0 };
    this.append({ sequence: 1, closeTime, ...empty });
  }

  get(sequence: number): ClosedLedger {
    const index = firstIndex(this.#closed, (ledger) => ledger.sequence >= sequence);
    const [previous, next] = [this.#closed[index - 1], this.#closed[index]];
    if (next?.sequence === sequence) return next;
    if (!previous || !next) throw new RangeError(`There is no ledger ${sequence}.`);
    const countedBack = next.closeTime - (next.sequence - sequence) * secondsPerLedger;
    return {
      sequence,
      closeTime: Math.max(previous.closeTime, countedBack),
      // The hash of its header would take those of all the skipped ledgers before it.
      hash: sha256(`${previous.hash} ${sequence}`).toString('hex'),
      inclusionFee: next.inclusionFee,
      transactions: [],
      sorobanCount: 0,
    };
  }

  /** Those of `first` to `last` that exist. */
  range(first: number, last: number): ClosedLedger[] {
    const start = Math.max(1, first);
    const length = Math.min(last, this.latest.sequence) - start + 1;
    return Array.from({ length }, (_, offset) => this.get(start + offset));
  }

  header(ledger: LedgerClose): xdr.LedgerHeader {
    const previous = ledger.sequence > 1 ? this.get(ledger.sequence - 1) : undefined;
    return ledgerHeader(ledger, previous && Buffer.from(previous.hash, 'hex'));
  }

  save(): ClosedLedger[] {
    return [...this.#closed];
  }
}
