import type { Config } from '#client/config.ts';

const HIDDEN = '[hidden]';

// Loose about length, since a key that was mistyped is still a secret.
const stellarSecret = /S[A-D][A-Z2-7]{48,60}/g;
const otherStellarKey = /^[GCM][A-Z2-7]{55,68}$/;
const keyLikeWord = /[A-Z2-7]{50,}/g;
// RPC providers put the API key in a URL's user, path or query, so only the host is kept.
const webUrl = /(https?:\/\/)(?:[^\s"\\/]*@)?([^\s"\\/?#]+)([^\s"\\]*)/g;

/** Shorter parts of a URL, such as `rpc` or `v1`, are words. */
const MIN_KEY_LENGTH = 12;

/** The parts of a URL that may be a key, for when a server's error repeats one on its own. */
export function secretsInUrl(url: string): string[] {
  const { username, password, pathname, searchParams } = new URL(url);
  return [username, password, ...pathname.split('/'), ...searchParams.values()].filter(
    (part) => part.length >= MIN_KEY_LENGTH,
  );
}

export function secretsInRpcUrls({ rpcUrl, fallbackRpcUrls = [] }: Config): string[] {
  return [rpcUrl, ...fallbackRpcUrls].flatMap(secretsInUrl);
}

/** Returns a function that removes `secrets`, Stellar secret keys and URL details from any text. */
export function createScrubber(secrets: readonly (string | undefined)[]): (text: string) => string {
  const spellings = secrets
    .flatMap((secret) => (secret ? [secret] : []))
    .flatMap((secret) => [JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret), secret]);
  return (text) =>
    spellings
      .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
      .replace(keyLikeWord, (word) =>
        otherStellarKey.test(word) ? word : word.replace(stellarSecret, HIDDEN),
      )
      .replace(
        webUrl,
        (_url, scheme: string, host: string, rest: string) =>
          `${scheme}${host}${rest.length > 1 ? '/…' : rest}`,
      );
}
