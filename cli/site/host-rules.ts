// What a static host must do, in the formats that common ones read.
import { CACHE_FOREVER } from './site-routes.ts';

export interface HostRules {
  /** The site's folder on its host, with a slash at each end. */
  base: string;
  /** The app's routes, such as `/markets/:id`. */
  routes: string[];
  headers: Record<string, string>;
}

const linesOf = (lines: string[]): string => `${lines.join('\n')}\n`;

/** In the format of Netlify and Cloudflare. */
export function headersFile({ base, headers }: HostRules): string {
  return linesOf([
    `${base}*`,
    ...Object.entries(headers).map(([name, value]) => `  ${name}: ${value}`),
    `${base}assets/*`,
    `  Cache-Control: ${CACHE_FOREVER}`,
  ]);
}

/**
 * The app's sections by name, since a catch-all would answer for a missing script too. The page is
 * given as its folder, because Cloudflare redirects `index.html` and refuses rules that lead to it.
 */
export function redirectsFile({ base, routes }: HostRules): string {
  const sections = [...new Set(routes.map((route) => route.split('/')[1]))].filter(Boolean);
  // Cloudflare wants the rules with no wildcard first.
  const sources = [...sections, ...sections.map((section) => `${section}/*`)];
  return linesOf(sources.map((source) => `${base}${source} ${base} 200`));
}

/** The build's compressed copies, by their ending and their encoding. The better one is last. */
const ENCODINGS = Object.entries({ gz: 'gzip', br: 'br' });
const COMPRESSED_TYPES = Object.entries({ js: 'text/javascript', css: 'text/css' });

export function nginxFile({ base, headers }: HostRules): string {
  const block = (start: string, lines: string[]): string[] => [
    `${start} {`,
    ...lines.map((line) => `  ${line}`),
    '}',
  ];
  // A location with an add_header of its own inherits none, so each has them all.
  const headerLines = (caching: string): string[] => [
    ...Object.entries(headers).map(([name, value]) => `add_header ${name} "${value}" always;`),
    `add_header Cache-Control "${caching}";`,
  ];
  // By hand, since a stock nginx has no module for Brotli.
  const compressedCopies = [
    'set $ending none;',
    ...ENCODINGS.map(
      ([ending, name]) =>
        `if ($http_accept_encoding ~ "\\b${name}(,|$)") { set $ending ${ending}; }`,
    ),
    'if (-f $request_filename.$ending) { rewrite ^ $uri.$ending last; }',
    ...COMPRESSED_TYPES.flatMap(([extension, type]) =>
      ENCODINGS.flatMap(([ending, name]) =>
        block(`location ~ \\.${extension}\\.${ending}$`, [
          `internal; gzip off; types {} default_type ${type};`,
          ...headerLines(CACHE_FOREVER),
          `add_header Content-Encoding ${name};`,
          'add_header Vary Accept-Encoding;',
        ]),
      ),
    ),
  ];
  const folder = base.slice(0, -1);
  return linesOf([
    `# Include this in a server block, and put the site's files in <root>${base}`,
    ...(folder
      ? [`location = ${folder} { absolute_redirect off; return 301 ${base}$is_args$args; }`]
      : []),
    ...block(`location ^~ ${base}assets/`, [
      ...headerLines(CACHE_FOREVER),
      'try_files $uri =404;',
      ...compressedCopies,
    ]),
    ...block(`location ^~ ${base}`, [
      ...headerLines('no-cache'),
      `try_files $uri ${base}index.html =404;`,
    ]),
  ]);
}
