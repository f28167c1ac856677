import { readFileSync } from 'node:fs';
import path from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type Context } from 'hono';
import { compress } from 'hono/compress';
import type { Config } from '#client/config.ts';
import { siteFolder } from './build-site.ts';
import { securityHeaders } from './security-policy.ts';

/** Assets carry their content's hash in their name. */
export const CACHE_FOREVER = 'public, max-age=31536000, immutable';

/** Serves the built site as a well set up static host would. `config` is asked on each request. */
export function siteRoutes(config: () => Config): Hono {
  const page = (context: Context): Response => {
    const html = readFileSync(path.join(siteFolder, 'index.html'), 'utf8');
    return context.html(html, 200, {
      ...securityHeaders(config()),
      'Cache-Control': 'no-cache',
    });
  };
  return (
    new Hono()
      .use(compress())
      .get('/config.json', (context) =>
        context.json(config(), 200, { 'Cache-Control': 'no-store' }),
      )
      .on('GET', ['/', '/index.html'], page)
      .get('/assets/*', async (context, next) => {
        await next();
        if (context.res.ok) context.header('Cache-Control', CACHE_FOREVER);
      })
      .get('*', serveStatic({ root: siteFolder, precompressed: true }))
      // A missing script must fail as missing, and not arrive as the page.
      .get('/assets/*', (context) => context.notFound())
      .get('*', page)
  );
}
