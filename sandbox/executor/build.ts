import { execFileSync, spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

export interface BuildOptions {
  /** Told what the first build is doing. By default it writes to standard error. */
  onProgress?: (message: string) => void;
  /** Ends a build in progress. */
  signal?: AbortSignal;
}

const extension = process.platform === 'win32' ? '.exe' : '';
const progressIntervalMs = 10_000;
const rustIsMissing =
  'The sandbox builds its executor with Rust, and cargo was not found. ' +
  'Install Rust from https://rustup.rs, open a new terminal and try again.';

/** The path of the executor for the present source, which is built first if no cache has it. */
export async function ensureExecutor(options: BuildOptions = {}): Promise<string> {
  const source = findSource(import.meta.dirname);
  const sourceHash = hashSource(source);
  const cache = path.join(userCacheFolder(), 'conviction');
  const binary = path.join(cache, `executor-${sourceHash}${extension}`);
  if (fs.existsSync(binary)) return binary;

  // Cargo locks the target folder, so processes that ask at once wait for a single build.
  const target = path.join(cache, 'target');
  await runCargo(source, target, sourceHash, options);
  const copy = path.join(cache, `${randomUUID()}${extension}`);
  fs.copyFileSync(path.join(target, 'release', `conviction-executor${extension}`), copy);
  if (execFileSync(copy, ['--source-hash'], { encoding: 'utf8' }) !== sourceHash) {
    fs.rmSync(copy);
    throw new Error('Another version of the executor was being built at the same time. Try again.');
  }
  fs.renameSync(copy, binary);
  return binary;
}

/** Searches upward, because a built package runs this code from another folder than a checkout. */
function findSource(folder: string): string {
  const source = path.join(folder, 'sandbox', 'host');
  if (fs.existsSync(path.join(source, 'Cargo.toml'))) return source;
  if (folder === path.dirname(folder)) throw new Error('The folder sandbox/host is missing.');
  return findSource(path.dirname(folder));
}

function hashSource(source: string): string {
  const code = fs.readdirSync(path.join(source, 'src')).map((name) => `src/${name}`);
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of ['Cargo.toml', 'Cargo.lock', ...code.sort()]) {
    hash.update(`\0${file}\0`).update(fs.readFileSync(path.join(source, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

function userCacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA;
  if (chosen) return path.resolve(chosen);
  return path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

async function runCargo(
  source: string,
  target: string,
  sourceHash: string,
  { onProgress = (message) => console.error(message), signal }: BuildOptions,
): Promise<void> {
  const cargo = spawn('cargo', ['build', '--release', '--locked', '--target-dir', target], {
    cwd: source,
    // The program embeds this value, so cargo rebuilds when it differs, whatever the files' dates.
    env: { ...process.env, EXECUTOR_SOURCE_HASH: sourceHash, CARGO_TERM_COLOR: 'never' },
    stdio: ['ignore', 'ignore', 'pipe'],
    signal,
  });
  const output: string[] = [];
  createInterface({ input: cargo.stderr }).on('line', (line) => output.push(line));
  cargo.on('spawn', () =>
    onProgress('Building the executor. This happens once and takes minutes.'),
  );
  const started = Date.now();
  const timer = setInterval(() => {
    const seconds = Math.round((Date.now() - started) / 1000);
    onProgress(`  ${seconds} s: ${output.at(-1)?.trim() ?? 'starting'}`);
  }, progressIntervalMs);

  const exitCode = await new Promise<number | null>((resolve, reject) => {
    cargo.on('close', resolve);
    cargo.on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ENOENT' ? new Error(rustIsMissing, { cause: error }) : error);
    });
  }).finally(() => clearInterval(timer));
  if (exitCode === 0) return;
  throw new Error(
    'Cargo could not build the executor. It needs a current Rust ("rustup update") and a C ' +
      `linker.\n${output.slice(-30).join('\n')}`,
  );
}
