import { fetchUrl } from '#client/http.ts';
import { decodeText } from '#client/saved-text.ts';
import { type Finding, ok, warn } from './finding.ts';

export interface Web {
  /** The site's address, ending in a slash, if it is known. */
  siteUrl: string | undefined;
  timeoutMs: number;
}

export interface Reply {
  status: number;
  headers: Headers;
  body: string;
}

export async function ask(url: URL | string, web: Web, init?: RequestInit): Promise<Reply> {
  const response = await fetchUrl(url, { ...init, signal: AbortSignal.timeout(web.timeoutMs) });
  const body = decodeText(new Uint8Array(await response.arrayBuffer()));
  return { status: response.status, headers: response.headers, body };
}

/** Asks as a browser does before it posts JSON to another origin. */
export async function checkBrowserAccess(subject: string, url: string, web: Web): Promise<Finding> {
  const { origin } = new URL(web.siteUrl ?? 'https://site.invalid');
  const about = { subject, check: 'browsers' };
  if (new URL(url).origin === origin) return { ...about, ...ok('It is on the site’s origin.') };
  const headers = {
    origin,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'content-type',
  };
  const reply = await ask(url, web, { method: 'OPTIONS', headers }).catch(() => undefined);
  const allowed = reply?.headers.get('access-control-allow-origin');
  if (allowed === '*' || allowed === origin) return { ...about, ...ok('Pages may call it.') };
  const remedy = 'Allow the site’s origin in its CORS settings.';
  const caller = web.siteUrl ? origin : 'other origins';
  return { ...about, ...warn(`It does not say that pages of ${caller} may call it.`, remedy) };
}
