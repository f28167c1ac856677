// The sandbox and its services, joined as cli/stack.ts joins them behind a port.
import { Hono } from 'hono';
import { mount } from 'hono/mount';
import { createChain } from '#client/chain.ts';
import { advanceTime } from '#client/sandbox/controls.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { secondsPerLedger } from '#sandbox/ledger/settings.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { queryRoutes } from '#services/indexer/api/query-routes.ts';
import { writeInTurns } from '#services/indexer/following/writer.ts';
import { followingSandbox } from '#services/indexer/following/sandbox.ts';
import { startSandboxKeeper } from '#services/keeper/sandbox-keeper.ts';
import { createLogger } from '#services/logger.ts';
import { startSandboxPosts } from '#services/posts/sandbox-posts.ts';
import { answerLocally, CHAIN_FOLDER } from '../local-fetch.ts';
import { DATABASES } from '../protocol.ts';
import { copyFile, putFile } from '../stand-ins/sqlite.ts';
import type { ChainState } from './save-file.ts';

/** The first page's reads go before the keeper's. */
const KEEPER_DELAY_MS = 2000;
/** The keeper asks RPC this often, which a phone's battery pays for. */
const KEEPER_POLL_MS = 500;
const CHANGING_METHOD = /"(sendTransaction|sandbox_\w+)"/;

interface ProductOptions {
  site: string;
  state: ChainState;
  /** How long the chain has stood still. Left out for demo data, whose clock starts where it ended. */
  awaySeconds?: number;
  /** Called after each request that may have changed something, with what there is to save then. */
  onChange(current: () => ChainState): void;
}

async function mayChange(request: Request): Promise<boolean> {
  const { pathname } = new URL(request.url);
  if (/\/rpc(\/archive)?$/.test(pathname))
    return CHANGING_METHOD.test(await request.clone().text());
  return request.method !== 'GET' || pathname.endsWith('/friendbot');
}

/** Once it resolves, this thread's `fetch` reaches the product. */
export async function startProduct(options: ProductOptions): Promise<void> {
  const { site, state, awaySeconds } = options;
  const root = site + CHAIN_FOLDER;
  const config = {
    ...state.config,
    rpcUrl: `${root}rpc`,
    friendbotUrl: `${root}friendbot`,
    indexerUrl: `${root}indexer`,
    // Signing in needs WebCrypto, which a page lacks over plain HTTP.
    postsUrl: isSecureContext ? `${root}posts` : undefined,
    ledgerCloseMs: 0,
  };
  const behindMs = Date.now() - state.snapshot.closeTime * 1000;
  const sandbox = await startSandbox({
    snapshot: state.snapshot,
    now: () => Date.now() - behindMs,
  });
  for (const name of DATABASES) putFile(name, state.databases[name]);
  // All in one turn, so that the index is never ahead of the ledger that is saved with it.
  const current = (): ChainState => ({
    ...state,
    snapshot: sandbox.snapshot(),
    databases: { index: copyFile('index'), posts: copyFile('posts') },
  });

  const logger = createLogger({ name: 'demo', level: 'warn' });
  const app = new Hono().basePath(new URL(site).pathname);
  answerLocally(site, async (request) => {
    const isChange = await mayChange(request);
    const response = await app.fetch(request);
    if (isChange) options.onChange(current);
    return response;
  });
  const writer = writeInTurns(
    { ...followingSandbox(config), database: 'index', secrets: [] },
    logger,
  );
  if (config.postsUrl) {
    const posts = startSandboxPosts(config, [location.origin], logger, 'posts');
    app.all(`/${CHAIN_FOLDER}posts/*`, mount(posts.fetch));
  }
  app
    .get('/config.json', (context) => context.json(config))
    .all(`/${CHAIN_FOLDER}indexer/*`, mount(queryRoutes({ writer, config, logger }).fetch))
    .all(`/${CHAIN_FOLDER}*`, mount(sandbox.fetch));

  const chain = createChain({ ...config, ledgerCloseMs: KEEPER_POLL_MS });
  // Empty ledgers are not saved. One more than the time explains passes any that a tab has seen.
  if (awaySeconds === undefined) options.onChange(current);
  else await advanceTime(chain, awaySeconds + secondsPerLedger);
  const signer = keypairSigner(config.demoAccounts.relayer);
  setTimeout(() => startSandboxKeeper({ chain, signer, logger }), KEEPER_DELAY_MS);
}
