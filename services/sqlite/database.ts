import { DatabaseSync, type SQLInputValue, type StatementSync } from 'node:sqlite';

export type Value = string | number | bigint | boolean | Uint8Array | null | undefined;

/** Queries are put together from filters, so there can be many different ones. */
const MAX_STATEMENTS = 500;

function bind(value: Value): SQLInputValue {
  // An amount can pass SQLite's 64 bits. Columns of type INTEGER convert the text back.
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'boolean' ? Number(value) : (value ?? null);
}

/** Orders a column of amounts, which are decimal text and never negative, largest first. */
export function largestFirst(column: string): string {
  return `length(${column}) DESC, ${column} DESC`;
}

/** SQLite, with prepared statements kept and `plus(a, b)` to add amounts exactly. */
export class Database {
  readonly #sqlite: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  constructor(file: string, { readOnly = false } = {}) {
    this.#sqlite = new DatabaseSync(file, { timeout: 5000, readOnly });
    this.#sqlite.function('plus', { deterministic: true }, (a, b) =>
      String(BigInt(a as string) + BigInt(b as string)),
    );
  }

  define(name: string, run: (...values: never[]) => SQLInputValue): void {
    this.#sqlite.function(name, run as (...values: unknown[]) => SQLInputValue);
  }

  exec(script: string): void {
    this.#sqlite.exec(script);
  }

  /** Returns the id of the row that an INSERT added. */
  run(sql: string, values: Value[] = []): number {
    return Number(this.#prepare(sql).run(...values.map(bind)).lastInsertRowid);
  }

  find<Row>(sql: string, values: Value[] = []): Row | undefined {
    return this.#prepare(sql).get(...values.map(bind)) as Row | undefined;
  }

  /** For a query that always gives a row. */
  get<Row>(sql: string, values: Value[] = []): Row {
    const row = this.find<Row>(sql, values);
    if (!row) throw new Error(`The database has no row for: ${sql}`);
    return row;
  }

  all<Row>(sql: string, values: Value[] = []): Row[] {
    return this.#prepare(sql).all(...values.map(bind)) as Row[];
  }

  transaction(work: () => void): void {
    if (!this.#sqlite.isTransaction) return this.#within('BEGIN IMMEDIATE', work);
    try {
      work();
    } catch (error) {
      if (this.#sqlite.isTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  /**
   * Makes one transaction of all those until `commit`, so that a page of the file which several of
   * them change is written once. One that fails undoes them all. Not for a connection with readers.
   */
  hold(): void {
    if (!this.#sqlite.isTransaction) this.exec('BEGIN IMMEDIATE');
  }

  /** Does nothing unless transactions are held. */
  commit(): void {
    if (this.#sqlite.isTransaction) this.#within('', () => {});
  }

  /** All that `read` sees is of one moment, whatever another connection writes meanwhile. */
  snapshot<T>(read: () => T): T {
    return this.#within('BEGIN', read);
  }

  close(): void {
    this.#sqlite.close();
  }

  #within<T>(begin: string, work: () => T): T {
    this.exec(begin);
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } finally {
      if (this.#sqlite.isTransaction) this.exec('ROLLBACK');
    }
  }

  #prepare(sql: string): StatementSync {
    const known = this.#statements.get(sql);
    if (known) return known;
    if (this.#statements.size === MAX_STATEMENTS) this.#statements.clear();
    const statement = this.#sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
