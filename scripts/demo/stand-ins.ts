// All that differs between the demo and a deployment: each module on the left gives way to a file
// of demo/.
import path from 'node:path';
import type { Plugin } from 'vite';
import { packageRoot } from '#cli/package-files.ts';

export const IN_WORKER = {
  'node:crypto': 'stand-ins/crypto.ts',
  'node:sqlite': 'stand-ins/sqlite.ts',
  'node:zlib': 'stand-ins/zlib.ts',
  'sandbox/ed25519.ts': 'stand-ins/ed25519.ts',
  'sandbox/executor/compile.ts': 'stand-ins/compile.ts',
};

export const IN_PAGE = {
  'src/features/sandbox/parts/whereabouts.tsx': 'page/whereabouts.tsx',
  'src/ui/storage-name.ts': 'page/storage-name.ts',
  'src/wallet/connection/connect-dialog.tsx': 'page/connect-dialog.tsx',
};

const fromRoot = (file: string): string =>
  path.relative(packageRoot, file).replaceAll(path.sep, '/');

/** Fails the build on any other part of Node, and on a file of ours that has moved. */
export function standIns(table: Record<string, string>): Plugin {
  const unmet = new Set(Object.keys(table).filter((name) => !name.startsWith('node:')));
  const names = Object.keys(table).map((name) => path.basename(name));
  return {
    name: 'stand-ins',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^node:|(${names.join('|')})$`) },
      async handler(source, importer = '') {
        const isNode = source.startsWith('node:');
        const name = isNode ? source : fromRoot((await this.resolve(source, importer))?.id ?? '');
        const standIn = table[name];
        unmet.delete(name);
        if (standIn) return this.resolve(path.join(packageRoot, 'demo', standIn));
        if (isNode) this.error(`${fromRoot(importer)} imports ${source}, which a browser lacks.`);
        return null;
      },
    },
    buildEnd(error) {
      if (!error && unmet.size > 0) this.error(`Nothing imports ${[...unmet].join(' or ')}.`);
    },
  };
}
