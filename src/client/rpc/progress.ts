// How far the ledger is known to have got. One URL is often several nodes, some of them behind, so
// a later answer can be an older one.

export interface LedgerStamp {
  ledger: number;
  /** Unix seconds. */
  time: number;
}

/** A later time with a lower ledger number is another chain; a server that is behind has both lower. */
export function isAnotherChain(known: LedgerStamp, seen: LedgerStamp): boolean {
  return seen.ledger < known.ledger && seen.time > known.time;
}

export class LedgerProgress {
  /** The highest ledger of any answer so far. A request made from now on accepts none below it. */
  latest = 0;
  /** The lowest ledger of any answer that was used. */
  earliest = Infinity;
  /** The highest whose time is known too. */
  #stamp: LedgerStamp = { ledger: 0, time: 0 };

  /** Takes note of an answer, and says whether it is as new as `wanted`. */
  admit(ledger: number, time: number | undefined, wanted: number): boolean {
    if (time !== undefined) {
      const isReset = isAnotherChain(this.#stamp, { ledger, time });
      if (isReset) this.latest = ledger;
      if (isReset || ledger > this.#stamp.ledger) this.#stamp = { ledger, time };
    }
    this.latest = Math.max(this.latest, ledger);
    // `latest` is the lower of the two only after a reset.
    if (ledger < Math.min(wanted, this.latest)) return false;
    this.earliest = Math.min(this.earliest, ledger);
    return true;
  }
}
