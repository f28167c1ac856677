import type { Plugin, Rolldown } from 'vite';
import { APP } from './chunks.ts';

const ROUTE = /^\s+['"](\/[^'"]*)['"]:[^]*?import\(\s*['"]([^'"]+)/gm;
const SCRIPT_NAME = 'preload.js';

/** The keys of `ROUTES`, each with what it imports, from the source of src/app/routes.ts. */
export function routesIn(source: string): Map<string, string> {
  return new Map([...source.matchAll(ROUTE)].map(([, route = '', page = '']) => [route, page]));
}

/** Matches the paths of `route`, less the site's folder. */
export function patternOf(route: string): string {
  return `^${route.slice(1).replaceAll(/:\w+/g, '[^/]+')}/?$`;
}

/** The files that must arrive before the modules can run, whose ids end as `sources` do. */
export function filesOf(bundle: Rolldown.OutputBundle, ...sources: string[]): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const files = new Set<string>();
  for (const source of sources) {
    const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
    if (!chunk) throw new Error(`No file of the build holds ${source}.`);
    files.add(chunk.fileName);
  }
  for (const file of files) {
    const imports = chunks.find(({ fileName }) => fileName === file)?.imports ?? [];
    for (const imported of imports) files.add(imported);
  }
  return [...files];
}

/** Runs in the page, long before the app could ask. `routes` gives each pattern its places in `files`. */
function preload(files: string[], routes: [string, number[]][]): void {
  const base = document.querySelector<HTMLMetaElement>('meta[name=site-base]')?.content ?? '/';
  const path = location.pathname.slice(base.length);
  for (const place of routes.find(([pattern]) => new RegExp(pattern).test(path))?.[1] ?? []) {
    const link = { rel: 'modulepreload', href: `${base}assets/${files[place]}` };
    document.head.append(Object.assign(document.createElement('link'), link));
  }
}

function preloadScript(bundle: Rolldown.OutputBundle, pages: Map<string, string>): string {
  const inPage = filesOf(bundle, '/src/main.tsx');
  const needs = [...pages].map(([route, page]) => ({
    route,
    needed: filesOf(bundle, APP, page).filter((file) => !inPage.includes(file)),
  }));
  const files = [...new Set(needs.flatMap(({ needed }) => needed))];
  const routes = needs.map(({ route, needed }) => [
    patternOf(route),
    needed.map((file) => files.indexOf(file)),
  ]);
  const names = files.map((file) => file.replace('assets/', ''));
  return `(${preload.toString()})(${JSON.stringify(names)},${JSON.stringify(routes)});`;
}

/**
 * Puts the app's routes beside the build, for `conviction site` to write a host's rules from, and
 * gives the page a script that asks for the code of the route in its address. That is a file, since
 * the content security policy allows no inline script.
 */
export function routeList(): Plugin {
  /** The id of each route's module. */
  const pages = new Map<string, string>();
  let script = '';
  return {
    name: 'route-list',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/app\/routes\.ts$/ },
      async handler(source, id) {
        for (const [route, page] of routesIn(source)) {
          pages.set(route, (await this.resolve(page, id))?.id ?? page);
        }
        const list = JSON.stringify([...pages.keys()]);
        this.emitFile({ type: 'asset', fileName: 'routes.json', source: list });
      },
    },
    generateBundle(_, bundle) {
      const source = preloadScript(bundle, pages);
      script = this.getFileName(this.emitFile({ type: 'asset', name: SCRIPT_NAME, source }));
    },
    transformIndexHtml: {
      order: 'post',
      handler: () => [
        { tag: 'script', attrs: { src: `/${script}`, async: true }, injectTo: 'head' },
      ],
    },
  };
}
