// A browser tab on the production build, with RPC and the indexer as slow as distant servers.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, ViewportSize } from '@playwright/test';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import type { DemoAccountName } from '#cli/sandbox-deployment.ts';
import { siteRoutes } from '#cli/site/site-routes.ts';
import { DESKTOP } from '#e2e/support/browser.ts';
import { listen } from '#services/listen.ts';
import type { Scene } from './part.ts';

export const LATENCY_MS = 100;
/** Five times the pace of a public network, so that a short watch sees many ledgers. */
export const FAST_LEDGER_MS = 1000;
export const PUBLIC_LEDGER_MS = 5000;

interface VisitOptions {
  /** What the app is told; it sets the pace of its polls. */
  ledgerCloseMs: number;
  /** Who is connected; `null` for nobody. */
  account?: DemoAccountName | null;
  /** Added to every reply from RPC and the indexer. */
  latencyMs?: number;
  screen?: ViewportSize;
  hasIndexer?: boolean;
}

export interface Visit extends AsyncDisposable {
  page: Page;
  /** Each RPC method and indexer path asked for, oldest first. */
  requests: string[];
}

export async function startVisit(
  { stack, browser }: Scene,
  {
    ledgerCloseMs,
    account = 'user1',
    hasIndexer = true,
    latencyMs = LATENCY_MS,
    screen = DESKTOP,
  }: VisitOptions,
): Promise<Visit> {
  const requests: string[] = [];
  const config = {
    ...stack.config,
    ledgerCloseMs,
    rpcUrl: '/rpc',
    friendbotUrl: '/friendbot',
    indexerUrl: hasIndexer ? '/indexer' : undefined,
  };
  const delayed = async (name: string, replying: Promise<Response>): Promise<Response> => {
    requests.push(name);
    const reply = await replying;
    const body = await reply.text();
    await sleep(latencyMs);
    const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' };
    return new Response(body, { status: reply.status, headers });
  };
  const app = new Hono()
    .post('/rpc', async ({ req }) => {
      const body = await req.text();
      const { method } = JSON.parse(body) as { method: string };
      return delayed(method, stack.sandbox.fetch(new Request(req.url, { method: 'POST', body })));
    })
    // As deploy/nginx-shared.conf does. Stellar's own RPC server does not compress its replies.
    .get('/indexer/*', compress(), ({ req }) =>
      delayed(req.path, fetch(stack.url + req.path + new URL(req.url).search)),
    )
    .route(
      '/',
      siteRoutes(() => config),
    );

  const server = await listen(app.fetch);
  const page = await browser.newPage({ baseURL: server.url, viewport: screen, locale: 'en-US' });
  if (account)
    await page.addInitScript(
      (name) => localStorage.setItem('conviction.wallet.v1', `demo:${name}`),
      account,
    );
  return {
    page,
    requests,
    async [Symbol.asyncDispose]() {
      await page.close();
      await server.close();
    },
  };
}

/** Closes a ledger every `FAST_LEDGER_MS`, until the result is disposed of. */
export function runLedgers({ stack }: Scene): Disposable {
  stack.sandbox.setCloseMs(FAST_LEDGER_MS);
  return { [Symbol.dispose]: () => stack.sandbox.setCloseMs(0) };
}
