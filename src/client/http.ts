function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function withoutCredentials(url: string | URL): string {
  return Object.assign(new URL(url), { username: '', password: '' }).href;
}

/** `fetch` refuses `https://user:key@host`. This sends the two as Basic authorisation, as curl does. */
export function fetchUrl(url: string | URL, init: RequestInit = {}): Promise<Response> {
  const { username, password } = new URL(url);
  if (!username && !password) return fetch(url, init);
  const bytes = new TextEncoder().encode(`${unescaped(username)}:${unescaped(password)}`);
  const headers = new Headers(init.headers);
  headers.set('authorization', `Basic ${btoa(String.fromCharCode(...bytes))}`);
  return fetch(withoutCredentials(url), { ...init, headers });
}
