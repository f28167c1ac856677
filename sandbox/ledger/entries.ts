import type { Write } from '../executor/protocol.ts';

export interface StoredEntry {
  /** A base64 `LedgerEntry`. */
  entry: string;
  /** Null for accounts and trustlines, which never expire. */
  liveUntil: number | null;
}

export type SavedEntries = [key: string, StoredEntry][];

/** Every ledger entry, archived ones included, by base64 `LedgerKey`. */
export class Entries {
  readonly #stored: Map<string, StoredEntry>;
  readonly #unsent = new Map<string, Write>();

  constructor(saved: SavedEntries = []) {
    this.#stored = new Map(saved);
  }

  save(): SavedEntries {
    return [...this.#stored];
  }

  /** Writes only what differs, so that the executor's copy stays cheap to keep current. */
  replaceWith(saved: SavedEntries): void {
    const wanted = new Map(saved);
    for (const key of this.#stored.keys()) {
      if (!wanted.has(key)) this.write({ key, entry: null, liveUntil: null });
    }
    for (const [key, { entry, liveUntil }] of wanted) {
      const held = this.get(key);
      if (held?.entry !== entry || held.liveUntil !== liveUntil)
        this.write({ key, entry, liveUntil });
    }
  }

  get(key: string): StoredEntry | undefined {
    return this.#stored.get(key);
  }

  /** Visits every key, so it is for rare requests only. */
  keysStartingWith(prefix: Buffer): string[] {
    // Only whole groups of three bytes keep their base64 when more bytes follow.
    const wholeGroups = prefix.toString('base64', 0, prefix.length - (prefix.length % 3));
    return [...this.#stored.keys()].filter(
      (key) =>
        key.startsWith(wholeGroups) &&
        prefix.equals(Buffer.from(key, 'base64').subarray(0, prefix.length)),
    );
  }

  write(write: Write): void {
    const { key, entry, liveUntil } = write;
    if (entry === null) this.#stored.delete(key);
    else this.#stored.set(key, { entry, liveUntil });
    this.#unsent.set(key, write);
  }

  /** The writes since the last call, which keep the executor's copy current. */
  takeWrites(): Write[] {
    const writes = [...this.#unsent.values()];
    this.#unsent.clear();
    return writes;
  }

  /** For an executor that starts with no copy. */
  markAllUnsent(): void {
    for (const [key, stored] of this.#stored) this.#unsent.set(key, { key, ...stored });
  }
}
