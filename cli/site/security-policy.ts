import type { Config } from '#client/config.ts';

export type Endpoints = Pick<Config, 'rpcUrl' | 'fallbackRpcUrls' | 'friendbotUrl' | 'indexerUrl'>;

/** A policy that a `<meta>` tag can carry too. The page may reach only the hosts in its config. */
export function contentSecurityPolicy(endpoints: Endpoints): string {
  const origins = [
    endpoints.rpcUrl,
    ...(endpoints.fallbackRpcUrls ?? []),
    endpoints.friendbotUrl,
    endpoints.indexerUrl,
  ].flatMap((url) => (url && URL.canParse(url) ? [new URL(url).origin] : []));
  return Object.entries({
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'"],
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

export function securityHeaders(endpoints: Endpoints): Record<string, string> {
  return {
    'Content-Security-Policy': `${contentSecurityPolicy(endpoints)}; frame-ancestors 'none'`,
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}
