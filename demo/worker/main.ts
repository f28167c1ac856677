// The worker: it is sent one `Start`, and once it is ready, any number of `Ask`s.
import '#app/polyfills.ts';
import '../stand-ins/buffer.ts';
import type { Ask, FromWorker, Reply, Start } from '../protocol.ts';
import { load } from './load.ts';
import { startProduct } from './product.ts';
import { type ChainState, createSaver, openSaveFile } from './save-file.ts';

let hasFailed = false;

/** When one download fails the others go on, and their progress must not replace the news. */
function tell(message: FromWorker): void {
  if (!hasFailed) postMessage(message);
}

async function answer({ id, url, method, headers, body }: Ask): Promise<Reply> {
  const response = await fetch(url, { method, headers, ...(body && { body }) });
  return {
    id,
    status: response.status,
    headers: [...response.headers],
    body: await response.text(),
  };
}

async function run(start: Start): Promise<void> {
  const file = await openSaveFile(start.saveName, start.release.builtAt);
  const saved = start.isReset ? undefined : file.found;
  const state = await load(start, saved, (downloaded) =>
    tell({ status: { phase: 'starting', downloaded } }),
  );

  let current = (): ChainState => state;
  let isSaved = false;
  let isReady = false;
  const report = (): void => tell({ status: { phase: 'ready', chainId: state.chainId, isSaved } });
  const saver = createSaver(async () => {
    const wasSaved = isSaved;
    isSaved = await file.write(current());
    if (isReady && isSaved !== wasSaved) report();
  });
  await startProduct({
    site: start.site,
    state,
    awaySeconds: saved && Math.max(0, Math.ceil((Date.now() - saved.savedAt) / 1000)),
    onChange(read) {
      current = read;
      saver.soon();
    },
  });

  addEventListener('message', async ({ data: ask }: MessageEvent<Ask>) => {
    const reply = await answer(ask);
    // No page learns of a change before it is saved, whichever request would tell of it.
    await saver.settled();
    tell({ reply });
  });
  await saver.settled();
  isReady = true;
  report();
}

function fail(error: unknown): void {
  console.error(error);
  const reason = error instanceof Error ? error.message : String(error);
  tell({ status: { phase: 'failed', reason } });
  hasFailed = true;
}

addEventListener('message', ({ data }: MessageEvent<Start>) => void run(data).catch(fail), {
  once: true,
});
