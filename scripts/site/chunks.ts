// Left alone, the bundler makes a file for each set of pages that share code: over fifty for one
// page, each with its own headers, and each compressed without the others.
import type { Plugin, Rolldown } from 'vite';

/** Where links from outside lead. Each downloads a few files, which hold only what it needs. */
export const LANDING_PAGES = {
  home: '/src/app/pages/home/home-page.tsx',
  pool: '/src/features/markets/pages/market-page.tsx',
  creator: '/src/app/pages/creator-page.tsx',
};
/** What every page needs beside the first script. */
export const APP = '/src/app/render.tsx';

/** Whether the module `root` imports this one, however indirectly, and not on demand. */
type IsNeededBy = (root: string) => boolean;

/** A file for those of our modules that pass `test`. Each brings the parts of libraries that it uses. */
function group(
  name: string,
  test: (isNeededBy: IsNeededBy) => boolean,
): Rolldown.CodeSplittingGroup {
  return {
    debugName: name,
    test: (id) => !id.includes('/node_modules/'),
    name(id, graph) {
      const importers = new Set([id]);
      for (const each of importers) {
        for (const importer of graph.getModuleInfo(each)?.importers ?? []) importers.add(importer);
      }
      return test((root) => [...importers].some((each) => each.endsWith(root))) ? name : null;
    },
  };
}

const { home, pool, creator } = LANDING_PAGES;

/** A module goes to the first group that takes it. */
const groups: Rolldown.CodeSplittingGroup[] = [
  { name: 'start', tags: ['$initial'] },
  group('app', (isNeededBy) => isNeededBy(APP) || [home, pool, creator].every(isNeededBy)),
  group('home-and-pool', (isNeededBy) => [home, pool].every(isNeededBy)),
  group('home-and-creator', (isNeededBy) => [home, creator].every(isNeededBy)),
  group('pool-and-creator', (isNeededBy) => [pool, creator].every(isNeededBy)),
  // What a page shares with no other stays in the page's own file.
  ...Object.entries(LANDING_PAGES).map(([name, page]) => ({
    ...group(`${name}-parts`, (isNeededBy) => isNeededBy(page)),
    minShareCount: 2,
  })),
];

/** Has Chromium compile the two large files whole as they download, off the page's own thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

const RE_EXPORT = /^export .* from .*$/gm;

export function chunks(): Plugin {
  return {
    name: 'chunks',
    apply: 'build',
    outputOptions: (options) => ({ ...options, codeSplitting: { groups } }),
    // The hint must come first, and Vite puts a list of imports before any banner.
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'chunk' && (file.isEntry || file.name === 'app'))
            file.code = COMPILE_HINT + file.code;
        }
      },
    },
    // The SDK's list of XDR types also defines four integer types. A group would follow it to every
    // type in use on any page, so those four are made a module of their own.
    transform: {
      filter: { id: /\/stellar-sdk\/lib\/esm\/xdr\/index\.js(\?integers)?$/ },
      handler: (source, id) =>
        id.endsWith('?integers')
          ? source.replaceAll(RE_EXPORT, '')
          : [...(source.match(RE_EXPORT) ?? []), `export * from './index.js?integers';`].join('\n'),
    },
  };
}
