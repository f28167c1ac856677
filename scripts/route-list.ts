import type { Plugin } from 'vite';

/** The keys of `ROUTES`, from the source of src/app/routes.ts. */
export function routesIn(source: string): string[] {
  return [...source.matchAll(/^\s+['"](\/[^'"]*)['"]:/gm)].flatMap(([, route]) => route ?? []);
}

/** Puts the app's routes beside the build, for `conviction site` to write a host's rules from. */
export function routeList(): Plugin {
  return {
    name: 'route-list',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/app\/routes\.ts$/ },
      handler(source) {
        const list = JSON.stringify(routesIn(source));
        this.emitFile({ type: 'asset', fileName: 'routes.json', source: list });
      },
    },
  };
}
