const LINKABLE_PROTOCOLS = new Set(['https:', 'ipfs:']);

/** The normalised URL, in which look-alike host names show as punycode, if it may be a link. */
export function safeHref(text: string): string | undefined {
  let url: URL;
  try {
    url = new URL(text);
  } catch {
    return undefined;
  }
  // In https://bank.example@evil.example the name that people read is not the host.
  const hasCredentials = url.username !== '' || url.password !== '';
  return LINKABLE_PROTOCOLS.has(url.protocol) && !hasCredentials ? url.href : undefined;
}
