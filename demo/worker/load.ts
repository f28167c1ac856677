import { decodeLedger } from '../ledger-file.ts';
import { randomId, type Start } from '../protocol.ts';
import { loadExecutor } from '../stand-ins/compile.ts';
import { loadSqlite } from '../stand-ins/sqlite.ts';
import { download } from './download.ts';
import type { ChainState } from './save-file.ts';

/** Readies the executor and SQLite. Returns `saved`, or without it the demo data as it was built. */
export async function load(
  { site, release }: Start,
  saved: ChainState | undefined,
  onProgress: (share: number) => void,
): Promise<ChainState> {
  const { executor, sqlite } = release.files;
  const loadEngines = (
    files: Record<'executor' | 'sqlite', Promise<BufferSource>>,
  ): Promise<unknown> =>
    Promise.all([files.executor.then(loadExecutor), files.sqlite.then(loadSqlite)]);
  if (saved) {
    await loadEngines(download(site, { executor, sqlite }, onProgress));
    return saved;
  }
  const files = download(site, release.files, onProgress);
  const [deployment, index, posts] = await Promise.all([
    files.ledger.then((bytes) => decodeLedger(new TextDecoder().decode(bytes))),
    files.index,
    files.posts,
    loadEngines(files),
  ]);
  return { ...deployment, chainId: randomId(), databases: { index, posts } };
}
