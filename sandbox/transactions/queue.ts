import type { Entries } from '../ledger/entries.ts';
import type { LedgerClose } from '../ledger/header.ts';
import { minInclusionFee } from '../ledger/settings.ts';
import { LedgerRoom } from './ledger-room.ts';
import { Refusal } from './refusal.ts';
import { checkAgainstLedger, checkBid, type Submission } from './validate.ts';

export type QueueStatus = 'PENDING' | 'DUPLICATE' | 'TRY_AGAIN_LATER';

/** The transactions of one ledger, in the order they are applied, and what a Soroban one pays for its place. */
export interface TransactionSet {
  submissions: Submission[];
  inclusionFee: bigint;
}

/** The transactions that wait for a ledger. */
export class Queue {
  /** The least bid that gets a Soroban transaction in. A surge raises it. */
  inclusionFee = minInclusionFee;
  readonly #entries: Entries;
  /** By source account, in order of arrival. */
  readonly #waiting = new Map<string, Submission>();

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  /** A transaction that a surge has outbid keeps waiting, and is not among these. */
  get ready(): Submission[] {
    return [...this.#waiting.values()].filter(
      (each) => each.kind === 'classic' || each.call.bid >= this.inclusionFee,
    );
  }

  /** Throws a `Refusal` if the transaction is not valid in `ledger`. */
  add(submission: Submission, ledger: LedgerClose): QueueStatus {
    const ahead = this.#waiting.get(submission.source);
    if (ahead?.hash === submission.hash) return 'DUPLICATE';
    if (ahead && submission.tx.seqNum >= ahead.tx.seqNum) return 'TRY_AGAIN_LATER';
    checkBid(submission, this.inclusionFee);
    checkAgainstLedger(submission, this.#entries, ledger);
    this.#waiting.set(submission.source, submission);
    return 'PENDING';
  }

  /** The highest bids that fit. When one is left out, all pay the lowest bid that got in. */
  takeSet(): TransactionSet {
    const { ready } = this;
    const soroban = ready.filter((each) => each.kind === 'soroban');
    const room = new LedgerRoom();
    const winners = soroban
      .toSorted((one, other) => Number(other.call.bid - one.call.bid))
      .filter(({ call }) => room.take(call));
    const lowestBid = winners.length < soroban.length ? winners.at(-1)?.call.bid : undefined;
    const submissions = [
      ...ready.filter((each) => each.kind === 'classic'),
      ...soroban.filter((each) => winners.includes(each)),
    ];
    for (const { source } of submissions) this.#waiting.delete(source);
    return { submissions, inclusionFee: lowestBid ?? this.inclusionFee };
  }

  clear(): void {
    this.#waiting.clear();
  }

  /** Like the network, this tells nobody: the sender sees its time bound pass. */
  dropInvalid(ledger: LedgerClose): void {
    for (const submission of this.#waiting.values()) {
      try {
        checkAgainstLedger(submission, this.#entries, ledger);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.#waiting.delete(submission.source);
      }
    }
  }
}
