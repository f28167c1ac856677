// What services/sqlite/database.ts needs of `node:sqlite`, on SQLite's own WebAssembly build.
import init, {
  type Database,
  type PreparedStatement,
  type Sqlite3Static,
  type SqlValue,
} from '@sqlite.org/sqlite-wasm';

type Row = Record<string, SqlValue>;
type Instantiate = (
  imports: WebAssembly.Imports,
  done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
) => void;

let sqlite: Sqlite3Static;
const opened = new Map<string, Database>();

export async function loadSqlite(wasm: BufferSource): Promise<void> {
  const module = await WebAssembly.compile(wasm);
  // Databases are in memory, so nothing may go looking for the browser's file system.
  const vfs = { kvvfs: true, opfs: true, 'opfs-vfs': true, 'opfs-sahpool': true, 'opfs-wl': true };
  Object.assign(globalThis, { sqlite3ApiConfig: { disable: { vfs } } });
  // Its types leave out this option, which is why the package's version is pinned.
  const start: (options: { instantiateWasm: Instantiate }) => Promise<Sqlite3Static> = init;
  sqlite = await start({
    instantiateWasm: (imports, done) => done(new WebAssembly.Instance(module, imports), module),
  });
}

/** Makes `bytes` the file that `DatabaseSync` finds under `name`. */
export function putFile(name: string, bytes: Uint8Array): void {
  const { capi, oo1, wasm } = sqlite;
  const db = new oo1.DB(':memory:');
  const flags = capi.SQLITE_DESERIALIZE_FREEONCLOSE | capi.SQLITE_DESERIALIZE_RESIZEABLE;
  const memory = wasm.allocFromTypedArray(bytes);
  db.checkRc(capi.sqlite3_deserialize(db, 'main', memory, bytes.length, bytes.length, flags));
  opened.set(name, db);
}

function open(name: string): Database {
  const db = opened.get(name);
  if (!db) throw new Error(`There is no database named ${name}.`);
  return db;
}

export const copyFile = (name: string): Uint8Array => sqlite.capi.sqlite3_js_db_export(open(name));

/** Node frees a statement that nothing refers to, and the caller counts on that. */
const unused = new FinalizationRegistry<PreparedStatement>((statement) => statement.finalize());

class StatementSync {
  readonly #db: Database;
  readonly #statement: PreparedStatement;

  constructor(db: Database, sql: string) {
    this.#db = db;
    this.#statement = db.prepare(sql);
    unused.register(this, this.#statement);
  }

  run(...values: SqlValue[]): { lastInsertRowid: bigint; changes: number } {
    this.#rows(values, Infinity);
    const lastInsertRowid = sqlite.capi.sqlite3_last_insert_rowid(this.#db);
    return { lastInsertRowid, changes: this.#db.changes() };
  }

  get(...values: SqlValue[]): Row | undefined {
    return this.#rows(values, 1)[0];
  }

  all(...values: SqlValue[]): Row[] {
    return this.#rows(values, Infinity);
  }

  #rows(values: SqlValue[], limit: number): Row[] {
    const statement = this.#statement.clearBindings();
    for (const [index, value] of values.entries()) {
      // Node binds even a whole number as a real, which decides how SQL divides by it.
      if (typeof value === 'number') sqlite.capi.sqlite3_bind_double(statement, index + 1, value);
      else statement.bind(index + 1, value);
    }
    const rows: Row[] = [];
    try {
      while (rows.length < limit && statement.step()) rows.push(statement.get({}));
    } finally {
      sqlite.capi.sqlite3_reset(statement);
    }
    return rows;
  }
}

export class DatabaseSync {
  readonly #db: Database;

  constructor(name: string) {
    this.#db = open(name);
  }

  get isTransaction(): boolean {
    return sqlite.capi.sqlite3_get_autocommit(this.#db) === 0;
  }

  function(name: string, ...rest: [SqlFunction] | [{ deterministic: boolean }, SqlFunction]): void {
    const [options, run] = rest.length === 1 ? [{}, ...rest] : rest;
    const xFunc = (_context: number, ...values: SqlValue[]): SqlValue => run(...values);
    this.#db.createFunction({ ...options, name, xFunc, arity: run.length });
  }

  exec(script: string): void {
    this.#db.exec(script);
  }

  prepare(sql: string): StatementSync {
    return new StatementSync(this.#db, sql);
  }

  close(): void {
    this.#db.close();
  }
}

type SqlFunction = (...values: SqlValue[]) => SqlValue;
