import { Hono, type Context, type Next } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { cors } from 'hono/cors';
import type { Network } from '../network.ts';
import { answerRpc } from '../rpc/json-rpc.ts';
import { answerFriendbot } from './friendbot.ts';
import { answerAccount } from './horizon.ts';
import { problem } from './problem.ts';

export const maxBodyBytes = 512 * 1024;

const countBody = bodyLimit({
  maxSize: maxBodyBytes,
  onError: (c) => c.text(`The body is over the limit of ${maxBodyBytes} bytes.`, 413),
});

// Hono's own middleware for these two makes streams of each request and reply, which costs more
// than most methods do.
function limitBody(c: Context, next: Next): Promise<Response | void> {
  const isShort = Number(c.req.header('content-length')) <= maxBodyBytes;
  return isShort && !c.req.header('transfer-encoding') ? next() : countBody(c, next);
}

async function allowAnyOrigin(c: Context, next: Next): Promise<void> {
  await next();
  c.res.headers.set('access-control-allow-origin', '*');
}

export function createRoutes(network: Network): Hono {
  const app = new Hono({ strict: false });
  app.options('*', cors());
  app.use(allowAnyOrigin);
  // Freighter sends its RPC requests for a transaction's details to the Horizon URL.
  app.on('POST', ['/rpc', '/rpc/archive', '/horizon'], limitBody, async (c) => {
    const isArchive = c.req.path === '/rpc/archive';
    return c.json(answerRpc(await c.req.text(), { network, url: c.req.url, isArchive }));
  });
  app.on(['GET', 'POST'], '/friendbot', (c) => answerFriendbot(network, c.req.query('addr')));
  app.get('/horizon/accounts/:address', (c) =>
    answerAccount(network.entries, c.req.param('address')),
  );
  app.notFound(() => problem(404, 'The sandbox serves /rpc, /friendbot and /horizon/accounts.'));
  return app;
}
