import { siteUrl } from '#ui/site-path.ts';
import { randomId, type Release } from '../protocol.ts';
import { SharedChain } from './shared-chain.ts';
import { STORAGE_NAME } from './storage-name.ts';

/** Written in by the build. */
declare const DEMO_RELEASE: Release;

export const release = DEMO_RELEASE;

export const chain = new SharedChain({
  release,
  site: siteUrl('/'),
  saveName: `${STORAGE_NAME}:chain`,
});

export async function askChain(request: Request): Promise<Response> {
  const { url, method, signal } = request;
  const ask = { id: randomId(), url, method, headers: [...request.headers] };
  const { body, status, headers } = await chain.ask({ ...ask, body: await request.text() }, signal);
  return new Response(body || null, { status, headers });
}
