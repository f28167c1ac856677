// What a first visit starts from. It is made here, since a browser would need many seconds for it.
import { mkdtempDisposableSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { seedPosts } from '#cli/demo/posts.ts';
import { demoClock, seedDemo } from '#cli/demo/seed.ts';
import { deployToSandbox, type SandboxConfig } from '#cli/sandbox-deployment.ts';
import { encodeLedger } from '#demo/ledger-file.ts';
import type { DatabaseName } from '#demo/protocol.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { startSandboxIndexer } from '#services/indexer/sandbox-indexer.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { startSandboxPosts } from '#services/posts/sandbox-posts.ts';
import { Database } from '#services/sqlite/database.ts';

interface DemoData {
  ledger: string;
  databases: Record<DatabaseName, Uint8Array>;
  /** What can follow `/markets/` and the like in an address. */
  parameters: Record<string, string[]>;
}

const logger = createLogger({ name: 'demo', level: 'warn' });

async function writeIndex(config: SandboxConfig, file: string): Promise<void> {
  const indexer = startSandboxIndexer(config, logger, file);
  await indexer.refresh();
  await indexer.stop();
}

async function writePosts(config: SandboxConfig, file: string): Promise<void> {
  await using running = new AsyncDisposableStack();
  const site = new URL(config.rpcUrl).origin;
  const posts = startSandboxPosts(config, [site], logger, file);
  running.defer(() => posts.stop());
  const { url } = running.adopt(await listen(posts.fetch), (server) => server.close());
  await seedPosts({ ...config, postsUrl: url }, site);
}

function readParameters(indexFile: string): DemoData['parameters'] {
  const db = new Database(indexFile, { readOnly: true });
  const column = (name: string, table: string): string[] =>
    db
      .all<{ value: string }>(`SELECT ${name} || '' AS value FROM ${table}`)
      .map((row) => row.value);
  const parameters = {
    markets: column('id', 'pools'),
    creators: column('handle', 'creators'),
    u: column('handle', 'creators'),
    commitments: column('id', 'commitments'),
  };
  db.close();
  return parameters;
}

/** With no free pages, and no write-ahead log, which a database in memory cannot have. */
function readCompact(file: string): Uint8Array {
  const db = new Database(file);
  db.exec('PRAGMA journal_mode = DELETE; VACUUM');
  db.close();
  return readFileSync(file);
}

export async function makeDemoData(): Promise<DemoData> {
  using folder = mkdtempDisposableSync(path.join(tmpdir(), 'conviction-demo-'));
  await using running = new AsyncDisposableStack();
  const sandbox = running.adopt(await startSandbox({ now: demoClock }), (each) => each.stop());
  const { url } = running.adopt(await listen(sandbox.fetch), (server) => server.close());
  const config = { ...(await deployToSandbox(url)), ledgerCloseMs: 0 };
  await seedDemo(config);
  const [index, posts] = [path.join(folder.path, 'index'), path.join(folder.path, 'posts')];
  await writePosts(config, posts);
  await writeIndex(config, index);
  return {
    // Last, so that neither database is ahead of it.
    ledger: encodeLedger({ config, snapshot: sandbox.snapshot() }),
    databases: { index: readCompact(index), posts: readCompact(posts) },
    parameters: readParameters(index),
  };
}
