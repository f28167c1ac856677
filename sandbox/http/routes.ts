import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { cors } from 'hono/cors';
import type { Network } from '../network.ts';
import { answerRpc } from '../rpc/json-rpc.ts';
import { answerFriendbot } from './friendbot.ts';
import { answerAccount } from './horizon.ts';
import { problem } from './problem.ts';

const maxBodyBytes = 512 * 1024;

export function createRoutes(network: Network): Hono {
  const app = new Hono({ strict: false });
  app.use(cors());
  const limit = bodyLimit({
    maxSize: maxBodyBytes,
    onError: (c) => c.text(`The body is over the limit of ${maxBodyBytes} bytes.`, 413),
  });
  // Freighter sends its RPC requests for a transaction's details to the Horizon URL.
  app.on('POST', ['/rpc', '/rpc/archive', '/horizon'], limit, async (c) => {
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
