/**
 * The path of one of the site's own files. A site may live in a folder of its host, which
 * `conviction site --base` writes into the page. Links need none of this: the router adds it.
 */
export function sitePath(file: string): string {
  const base = document.querySelector<HTMLMetaElement>('meta[name=site-base]')?.content ?? '/';
  return base + file;
}

/** The address of a route, such as `/markets/3`, for use outside the site. */
export function siteUrl(route: string): string {
  return location.origin + sitePath(route.slice(1));
}
