// A deployment takes seconds, so tests start from a saved one. It is kept in build/, under a hash of
// the code that made it.
import { randomUUID } from 'node:crypto';
import {
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hashPackageFiles, packageRoot } from '#cli/package-files.ts';
import {
  deployToSandbox,
  type SandboxConfig,
  type SavedDeployment,
} from '#cli/sandbox-deployment.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';

const HOUR_MS = 3_600_000;
const folder = path.join(packageRoot, 'build/snapshots');
const sources = [
  'contracts/wasm/*.json',
  'sandbox/executor/wasm/executor.json',
  '{cli,sandbox,src/client}/**/!(*.test).ts',
  'testing/snapshots.ts',
  'package-lock.json',
];

let sourceHash: string | undefined;
const loaded = new Map<string, Promise<SavedDeployment>>();

export const startOfHour = (ms: number): number => ms - (ms % HOUR_MS);

/** Deployed as the hour of `nowMs` began, so that any clock within it finds a ledger with a true past. */
export function deployedLedger(nowMs: number): Promise<SavedDeployment> {
  const time = startOfHour(nowMs);
  return savedDeployment(`deployed-${time}`, () => time);
}

/** A deployment on the clock `now`, and what `act` then does to it. `name` must tell it from all others. */
export function savedDeployment(
  name: string,
  now: () => number,
  act?: (config: SandboxConfig) => Promise<void>,
): Promise<SavedDeployment> {
  const deployment = loaded.get(name) ?? readOrMake(name, () => deploy(now, act));
  loaded.set(name, deployment);
  return deployment;
}

async function deploy(
  now: () => number,
  act?: (config: SandboxConfig) => Promise<void>,
): Promise<SavedDeployment> {
  await using running = new AsyncDisposableStack();
  const sandbox = running.adopt(await startSandbox({ now }), (each) => each.stop());
  const { url } = running.adopt(await listen(sandbox.fetch), (server) => server.close());
  const config = await deployToSandbox(url);
  await act?.(config);
  return { config, snapshot: sandbox.snapshot() };
}

async function readOrMake(
  name: string,
  make: () => Promise<SavedDeployment>,
): Promise<SavedDeployment> {
  sourceHash ??= hashPackageFiles(sources).slice(0, 16);
  const file = path.join(folder, `${name}-${sourceHash}`);
  if (existsSync(file)) return deserialize(readFileSync(file)) as SavedDeployment;
  const deployment = await make();
  mkdirSync(folder, { recursive: true });
  removeOld();
  // It appears whole or not at all, since another worker may be reading or making the same.
  const draft = path.join(folder, randomUUID());
  writeFileSync(draft, serialize(deployment));
  renameSync(draft, file);
  return deployment;
}

/** Whatever is still wanted is made again. */
function removeOld(): void {
  for (const file of globSync('*', { cwd: folder }).map((name) => path.join(folder, name))) {
    const madeAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - madeAt > 2 * HOUR_MS) rmSync(file, { force: true });
  }
}
