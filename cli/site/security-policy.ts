import { createHash } from 'node:crypto';
import type { Config } from '../../src/client/config.ts';

export type Endpoints = Pick<Config, 'rpcUrl' | 'friendbotUrl' | 'indexerUrl'>;

/** Allows exactly the inline scripts or styles that the page was built with. */
function inlineHashes(html: string, tag: 'script' | 'style'): string[] {
  const blocks = html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, 'gs'));
  return [...blocks].flatMap(([, text]) =>
    text ? [`'sha256-${createHash('sha256').update(text).digest('base64')}'`] : [],
  );
}

/** A policy that a `<meta>` tag can carry too. The page may reach only the hosts in its config. */
export function contentSecurityPolicy(html: string, endpoints: Endpoints): string {
  const origins = [endpoints.rpcUrl, endpoints.friendbotUrl, endpoints.indexerUrl].flatMap((url) =>
    url && URL.canParse(url) ? [new URL(url).origin] : [],
  );
  return Object.entries({
    'default-src': ["'none'"],
    'script-src': ["'self'", ...inlineHashes(html, 'script')],
    'style-src': ["'self'", ...inlineHashes(html, 'style')],
    'img-src': ["'self'", 'data:'],
    'font-src': ["'self'"],
    'manifest-src': ["'self'"],
    'connect-src': ["'self'", ...new Set(origins)],
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
  })
    .map(([directive, allowed]) => [directive, ...allowed].join(' '))
    .join('; ');
}

export function securityHeaders(html: string, endpoints: Endpoints): Record<string, string> {
  return {
    'Content-Security-Policy': `${contentSecurityPolicy(html, endpoints)}; frame-ancestors 'none'`,
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}
