import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { packageRoot } from '#cli/package-files.ts';
import { withBase } from '#cli/site/base.ts';
import { withOrigin } from '#cli/site/origin.ts';
import { contentSecurityPolicy, withPolicy } from '#cli/site/security-policy.ts';
import type { Packed, Release } from '#demo/protocol.ts';
import { bundlePage, bundleWorker } from './bundles.ts';
import { makeDemoData } from './demo-data.ts';
import { licenceText } from './licences.ts';

type Content = string | Uint8Array;

const SERVICE_WORKER = 'deep-links.js';
const readOurs = (file: string): Buffer => readFileSync(path.join(packageRoot, file));

/** The build empties its folder. */
function requireDemoFolder(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  if (names.length === 0 || names.includes(SERVICE_WORKER)) return;
  throw new Error(`${folder} holds something other than a demo. Choose another --out.`);
}

/** A page's policy does not bind a worker in most browsers. In the others it must allow WebAssembly. */
function demoPolicy(): string {
  const policy = contentSecurityPolicy({ rpcUrl: '/' });
  return policy.replace("script-src 'self'", "$& 'wasm-unsafe-eval'");
}

interface DemoOptions {
  /** The site's folder on its host. */
  base?: string;
  /** Its host, for the picture in a link's preview. */
  origin?: string;
  onProgress?: (message: string) => void;
}

/** Writes the whole product to `folder`. */
export async function buildDemo(folder: string, options: DemoOptions = {}): Promise<void> {
  const { base = '/', origin = '', onProgress } = options;
  requireDemoFolder(folder);
  const files = new Map<string, Content>([[SERVICE_WORKER, readOurs(`demo/${SERVICE_WORKER}`)]]);
  function addAsset(name: string, ending: string, content: Content): string {
    const hash = createHash('sha256').update(content).digest('base64url').slice(0, 8);
    const file = `assets/${name}-${hash}.${ending}`;
    files.set(file, content);
    return file;
  }
  async function pack(name: string, content: Content): Promise<Packed> {
    const packed = await promisify(zlib.zstdCompress)(content, {
      params: { [zlib.constants.ZSTD_c_compressionLevel]: 19 },
      // With its size in its header, it unpacks in one piece.
      pledgedSrcSize: Buffer.byteLength(content),
    });
    // Not `.zst`, which some hosts would have the browser unpack first.
    return { path: addAsset(name, 'bin', packed), bytes: packed.length };
  }

  onProgress?.('Deploying the contracts and adding demo data…');
  const [executor, sqlite, data] = await Promise.all([
    pack('executor', readOurs('sandbox/executor/wasm/executor.wasm')),
    pack('sqlite', readOurs('node_modules/@sqlite.org/sqlite-wasm/dist/sqlite3.wasm')),
    makeDemoData(),
  ]);
  onProgress?.('Building the worker and the page…');
  const [worker, ledger, index, posts] = await Promise.all([
    bundleWorker(),
    pack('ledger', data.ledger),
    pack('index', data.databases.index),
    pack('posts', data.databases.posts),
  ]);
  const release: Release = {
    builtAt: Date.now(),
    worker: addAsset('worker', 'js', worker.code),
    files: { executor, sqlite, ledger, index, posts },
  };
  await bundlePage(folder, release);

  const take = (name: string): string => {
    const text = readFileSync(path.join(folder, name), 'utf8');
    rmSync(path.join(folder, name));
    return text;
  };
  // The mark lets a browser know the encoding where the host names none.
  files.set(
    'licenses.txt',
    `\uFEFF${licenceText({ page: take('licenses.md'), worker: worker.licences })}`,
  );
  const page = withPolicy(withOrigin(withBase(take('index.html'), base), origin), demoPolicy());
  // A plain file server has no rules, so each address that is known gets the page as a file.
  for (const route of JSON.parse(take('routes.json')) as string[]) {
    const values = data.parameters[route.split('/')[1] ?? ''] ?? [];
    const paths = route.includes(':') ? values.map((each) => route.replace(/:\w+/, each)) : [route];
    for (const each of paths) files.set(`${each}/index.html`, page);
  }
  // For GitHub Pages, as in a deployment's site.
  files.set('404.html', page).set('.nojekyll', '');
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
