// The demo's two programs. The page is the site's own build, with demo/page/main.tsx put first.
import path from 'node:path';
import { build, type Plugin } from 'vite';
import { packageRoot } from '#cli/package-files.ts';
import type { Release } from '#demo/protocol.ts';
import { BUILD_TARGETS } from '../baseline/browsers.ts';
import { IN_PAGE, IN_WORKER, standIns } from './stand-ins.ts';

/** SQLite's script names files beside it that the worker never asks for. Vite would bundle each. */
const leaveSqliteFiles: Plugin = {
  name: 'leave-sqlite-files',
  enforce: 'pre',
  transform: {
    filter: { id: /\/sqlite-wasm\/dist\// },
    handler: (source) => source.replaceAll('import.meta.url', 'location.href'),
  },
};

export async function bundleWorker(): Promise<{ code: string; licences: string }> {
  const result = await build({
    root: packageRoot,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [standIns(IN_WORKER), leaveSqliteFiles],
    build: {
      write: false,
      target: BUILD_TARGETS,
      license: { fileName: 'licenses.md' },
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input: 'demo/worker/main.ts', output: { format: 'iife' } },
    },
  });
  if (!('output' in result)) throw new Error('Expected one build of the worker.');
  const [{ code }, ...others] = result.output;
  const licences = others.find(({ fileName }) => fileName === 'licenses.md');
  if (licences?.type !== 'asset') throw new Error('The worker’s licences are missing.');
  return { code, licences: String(licences.source) };
}

const APP_SCRIPT = '<script type="module" src="/src/main.tsx">';

const demoPage: Plugin = {
  name: 'demo-page',
  transformIndexHtml: {
    order: 'pre',
    handler(html) {
      if (!html.includes(APP_SCRIPT)) throw new Error(`index.html has no ${APP_SCRIPT}.`);
      return (
        html
          // The worker answers for the config.
          .replace(/<link[^>]*config\.json[^>]*>\s*/, '')
          .replace(APP_SCRIPT, '<script type="module" src="/demo/page/main.tsx"></script>$&')
      );
    },
  },
};

/** Empties `folder` first. */
export async function bundlePage(folder: string, release: Release): Promise<void> {
  await build({
    root: packageRoot,
    logLevel: 'error',
    plugins: [standIns(IN_PAGE), demoPage],
    define: { DEMO_RELEASE: JSON.stringify(release) },
    build: { outDir: path.resolve(folder), emptyOutDir: true },
  });
}
