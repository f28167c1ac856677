// Runs on whatever Node the machine has, before any dependency is installed: plain JavaScript only.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const NODE_MAJOR = 24;

/**
 * Little outlives a page of events, yet on a large machine V8 lets garbage double the process. Each
 * of its helper threads also keeps the most memory that it ever used. Collecting more often and
 * compiling less would save about 15 MB more, but a search would then take 40% longer.
 */
export const INDEXER_NODE_FLAGS = [
  '--max-semi-space-size=2',
  '--heap-growing-percent=20',
  '--v8-pool-size=1',
];

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string} folder
 * @returns {{version?: string, dependencies?: Record<string, string>, devDependencies?: Record<string, string>}}
 */
function readPackage(folder) {
  const file = path.join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** Installs a checkout's dependencies, unless each is already there at its pinned version. */
export function installDependencies() {
  const { dependencies, devDependencies } = readPackage(root);
  const isInstalled = Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, wanted]) => {
      const { version } = readPackage(path.join(root, 'node_modules', name));
      // A link to a folder of this checkout is up to date as long as it is there.
      return wanted.startsWith('file:') ? version !== undefined : version === wanted;
    },
  );
  if (isInstalled) return;
  console.log('Installing dependencies…');
  // The machine's Node may be older than the libraries ask for; they will run on the bundled one.
  const command = 'npm ci --include=dev --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0)
    fail('The dependencies could not be installed. See the messages from npm above.');
}

/** @returns {string} */
function bundledNode() {
  const folders = createRequire(import.meta.url).resolve.paths('node-runtime') ?? [];
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  return (
    folders.map((folder) => path.join(folder, 'node/bin', program)).find(existsSync) ??
    fail(
      `Conviction needs Node ${NODE_MAJOR}, and this is ${process.version}. Install it, or let npm ` +
        'fetch it for this folder: npm install-scripts approve node && npm rebuild node',
    )
  );
}

/**
 * Stops this process once `parent` has gone, which shows in its being given another.
 * @param {number} parent
 */
export function stopWithParent(parent) {
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}

/** npm passes a signal on only to the shell between it and us, which dies and leaves us running. */
function stopWithNpm() {
  const event = process.env.npm_lifecycle_event ?? '';
  if (['start', 'dev', 'sandbox', 'npx'].includes(event)) stopWithParent(process.ppid);
}

/**
 * Runs `script`, a path in the package, on a recent enough Node.
 * @param {string} script
 * @param {string[]} args
 * @param {string[]} nodeFlags Tuning only: dropped where a process cannot replace itself.
 * @returns {Promise<void>}
 */
export async function launch(script, args, nodeFlags = []) {
  const file = path.join(root, script);
  stopWithNpm();
  if (Number.parseInt(process.versions.node) >= NODE_MAJOR) {
    const missing = nodeFlags.filter((flag) => !process.execArgv.includes(flag));
    if (missing.length > 0 && process.platform !== 'win32') {
      const command = [process.execPath, ...process.execArgv, ...missing, ...process.argv.slice(1)];
      process.execve?.(process.execPath, command, process.env);
    }
    process.argv = [process.execPath, file, ...args];
    await import(pathToFileURL(file).href);
    return;
  }
  const node = bundledNode();
  const PATH = `${path.dirname(node)}${path.delimiter}${process.env.PATH}`;
  const watch = `--import=${new URL('stop-with-launcher.mjs', import.meta.url).href}`;
  const child = spawn(node, [watch, ...nodeFlags, file, ...args], {
    stdio: 'inherit',
    env: { ...process.env, PATH, CONVICTION_LAUNCHER_PID: String(process.pid) },
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // A terminal sends Ctrl-C to the child as well, and a second one would cut its clean stop short.
    const isShared = signal === 'SIGINT' && process.stdin.isTTY;
    process.on(signal, () => isShared || child.kill(signal));
  }
  child.on('exit', (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  });
}
