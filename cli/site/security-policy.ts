import type { Config } from '#client/config.ts';

export type Endpoints = Pick<
  Config,
  'rpcUrl' | 'fallbackRpcUrls' | 'friendbotUrl' | 'indexerUrl' | 'postsUrl' | 'walletConnect'
>;

const HOSTED_RELAY = 'wss://relay.walletconnect.org';
/** With the hosted relay, a hidden frame from here vouches to the wallet for the site's name. */
const HOSTED_VERIFIER = 'https://verify.walletconnect.org';

/** A policy that a `<meta>` tag can carry too. The page may reach only the hosts in its config. */
export function contentSecurityPolicy(endpoints: Endpoints): string {
  const {
    rpcUrl,
    fallbackRpcUrls = [],
    friendbotUrl,
    indexerUrl,
    postsUrl,
    walletConnect,
  } = endpoints;
  const relayUrl = walletConnect && (walletConnect.relayUrl ?? HOSTED_RELAY);
  const urls = [rpcUrl, ...fallbackRpcUrls, friendbotUrl, indexerUrl, postsUrl, relayUrl];
  const origins = urls.flatMap((url) => (url && URL.canParse(url) ? [new URL(url).origin] : []));
  return Object.entries({
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'"],
    'img-src': ["'self'", 'data:'],
    'font-src': ["'self'"],
    'manifest-src': ["'self'"],
    'connect-src': ["'self'", ...new Set(origins)],
    ...(walletConnect && !walletConnect.relayUrl && { 'frame-src': [HOSTED_VERIFIER] }),
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
  })
    .map(([directive, allowed]) => [directive, ...allowed].join(' '))
    .join('; ');
}

/** Puts it in the page as well, since some hosts cannot set headers. */
export function withPolicy(html: string, policy: string): string {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
  return html.replace(/<meta charset[^>]*>/i, (charset) => `${charset}\n    ${tag}`);
}

export function securityHeaders(endpoints: Endpoints): Record<string, string> {
  return {
    'Content-Security-Policy': `${contentSecurityPolicy(endpoints)}; frame-ancestors 'none'`,
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}
