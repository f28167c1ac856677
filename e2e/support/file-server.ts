import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { listen } from '#services/listen.ts';

export interface FileServer extends AsyncDisposable {
  url: string;
  /** Oldest first. */
  requests: { method: string; path: string; status: number }[];
}

/** Serves `root` with no rules and no compression. Browsers may keep a file, as on GitHub Pages. */
export async function startFileServer(root: string): Promise<FileServer> {
  const requests: FileServer['requests'] = [];
  const app = new Hono().use(async (context, next) => {
    await next();
    const { method, path } = context.req;
    requests.push({ method, path, status: context.res.status });
    if (context.res.ok && path.includes('/assets/')) context.header('cache-control', 'max-age=600');
  }, serveStatic({ root }));
  const server = await listen(app.fetch);
  return { url: server.url, requests, [Symbol.asyncDispose]: () => server.close() };
}
