// The whole product on one port: sandbox, contracts, demo data, services and site.
import { Hono } from 'hono';
import { mount } from 'hono/mount';
import { createChain } from '#client/chain.ts';
import { unlessAborted } from '#client/sleep.ts';
import { roughen, type RoughOptions } from '#sandbox/rough/rough.ts';
import { startSandbox, type Sandbox } from '#sandbox/sandbox.ts';
import { startSandboxIndexer } from '#services/indexer/sandbox-indexer.ts';
import { startSandboxKeeper } from '#services/keeper/sandbox-keeper.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { startPosts } from '#services/posts/posts.ts';
import { seedPosts } from './demo/posts.ts';
import { demoClock, seedDemo } from './demo/seed.ts';
import {
  demoSigners,
  deployToSandbox,
  restoreConfig,
  type SandboxConfig,
  type SavedDeployment,
} from './sandbox-deployment.ts';
import { siteRoutes } from './site/site-routes.ts';

export interface StackOptions {
  /** 0, the default, takes any free port. */
  port?: number;
  /** Time between ledgers once it is ready. With 0, the default, they close on demand. */
  closeMs?: number;
  seed?: boolean;
  /** Starts from this, and deploys nothing. */
  saved?: SavedDeployment;
  /** Fills the empty sandbox at `url`, in place of this release's deployment. */
  deploy?: (url: string) => Promise<SandboxConfig>;
  /** The sandbox's wall clock, in Unix milliseconds. */
  now?: () => number;
  /** Once the contracts are deployed, RPC behaves like a busy public server. */
  rough?: RoughOptions;
  keeper?: boolean;
  indexer?: boolean;
  posts?: boolean;
  /** Of another server that shows the site, as in development, so that people can sign in there. */
  sitePort?: number;
  /** Runs beside the rest of the start, and must end before the site is served. */
  prepareSite?: () => Promise<void>;
  onProgress?: (message: string) => void;
  /** Gives up a start that is under way. */
  signal?: AbortSignal;
}

export interface Stack {
  url: string;
  /** With absolute URLs. */
  config: SandboxConfig;
  sandbox: Sandbox;
  stop(): Promise<void>;
}

type Handler = (request: Request) => Response | Promise<Response>;

const notReady: Handler = () =>
  new Response('Conviction is starting. This page reloads by itself.', {
    status: 503,
    headers: { 'Retry-After': '2', Refresh: '2' },
  });

/** Each part answers 503 until it is replaced by the real one. */
function createRouter(): {
  parts: Record<'sandbox' | 'indexer' | 'posts' | 'site', Handler>;
  fetch: Handler;
} {
  const parts = { sandbox: notReady, indexer: notReady, posts: notReady, site: notReady };
  const app = new Hono()
    .on('ALL', ['/rpc/*', '/friendbot', '/horizon/*'], ({ req }) => parts.sandbox(req.raw))
    .all(
      '/indexer/*',
      mount((request: Request) => parts.indexer(request)),
    )
    .all(
      '/posts/*',
      mount((request: Request) => parts.posts(request)),
    )
    .all('*', ({ req }) => parts.site(req.raw));
  return { parts, fetch: app.fetch };
}

export async function startStack(options: StackOptions = {}): Promise<Stack> {
  const { port, closeMs = 0, saved, deploy = deployToSandbox, onProgress, signal } = options;
  await using running = new AsyncDisposableStack();
  const { parts, fetch } = createRouter();
  // First, so that a busy port is reported before anything slow.
  const { url } = running.adopt(await listen(fetch, { port }), (server) => server.close());
  const site = options.prepareSite?.();
  // Awaited below; until then a failure must not count as unhandled.
  site?.catch(() => {});

  onProgress?.('Starting the sandbox…');
  const now = options.now ?? (options.seed ? demoClock : Date.now);
  const snapshot = saved?.snapshot;
  const sandbox = running.adopt(await startSandbox({ now, snapshot }), (each) => each.stop());
  parts.sandbox = sandbox.fetch;
  onProgress?.('Deploying the contracts…');
  const deployed = saved ? restoreConfig(saved, url) : await unlessAborted(deploy(url), signal);
  if (options.seed) {
    onProgress?.('Adding demo data…');
    await unlessAborted(seedDemo(deployed), signal);
  }
  sandbox.setCloseMs(closeMs);
  if (options.rough) {
    const rough = running.adopt(await roughen(sandbox, options.rough), (each) => each.stop());
    parts.sandbox = rough.fetch;
  }
  const indexerUrl = options.indexer ? `${url}/indexer` : undefined;
  const postsUrl = options.posts ? `${url}/posts` : undefined;
  const config = { ...deployed, ledgerCloseMs: closeMs, indexerUrl, postsUrl };
  if (options.indexer) {
    const indexer = startSandboxIndexer(config, createLogger({ name: 'indexer', level: 'warn' }));
    running.defer(() => indexer.stop());
    parts.indexer = indexer.fetch;
    // So that the first page to open finds the demo data's history whole.
    await indexer.refresh();
  }
  if (options.posts) {
    const sitePort = options.sitePort || new URL(url).port;
    const origin = `http://127.0.0.1:${sitePort}`;
    const posts = startPosts({
      // The sandbox keeps a time of its own, so the age of its latest ledger says nothing.
      config: { ...config, ledgerCloseMs: 0 },
      sites: [origin, `http://localhost:${sitePort}`],
      database: ':memory:',
      logger: createLogger({ name: 'posts', level: 'warn' }),
      requestsPerMinute: 0,
    });
    running.defer(() => posts.stop());
    parts.posts = posts.fetch;
    await unlessAborted(seedPosts(config, origin), signal);
  }
  if (options.keeper) {
    const signer = demoSigners(config).relayer;
    const logger = createLogger({ name: 'keeper', level: 'warn' });
    const keeper = startSandboxKeeper({ chain: createChain(config), signer, logger });
    running.defer(() => keeper.stop());
  }

  await site;
  const served = {
    ...config,
    rpcUrl: '/rpc',
    friendbotUrl: '/friendbot',
    indexerUrl: indexerUrl && '/indexer',
    postsUrl: postsUrl && '/posts',
  };
  parts.site = siteRoutes(() => served).fetch;
  const started = running.move();
  return { url, config, sandbox, stop: () => started.disposeAsync() };
}
