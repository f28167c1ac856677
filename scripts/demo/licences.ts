import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';

const read = (file: string): string => readFileSync(path.join(packageRoot, file), 'utf8');

/** The comment at the head of SQLite's script, which minifying removes. */
function sqliteNotice(): string {
  const pattern = 'node_modules/@sqlite.org/sqlite-wasm/dist/sqlite3-bundler-friendly*.mjs';
  const [script = pattern] = globSync(pattern, { cwd: packageRoot });
  const notice = /\/\* @preserve([^]*?)\*\//.exec(read(script))?.[1];
  if (!notice) throw new Error(`${script} has no licence notice.`);
  return notice.replaceAll(/^\*\* ?/gm, '');
}

/** Of all that the demo holds, given those that Vite found in its two bundles. */
export function licenceText({ page, worker }: Record<'page' | 'worker', string>): string {
  return Object.entries({
    Conviction: read('LICENSE'),
    'The page': page,
    'The worker': worker,
    'SQLite for WebAssembly': sqliteNotice(),
    'The executor: Stellar’s host and other Rust crates': read(
      'sandbox/executor/wasm/LICENSES.txt',
    ),
  })
    .map(([title, text]) => `${title}\n${'='.repeat(title.length)}\n\n${text.trim()}\n`)
    .join('\n\n');
}
