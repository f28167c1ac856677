// npm run test:package: installs the package in two empty folders, from a tarball of the working
// tree and from the last commit by git URL, and uses it there as its users would.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot, packageVersion } from '#cli/package-files.ts';
import { runProgram, type ProgramOptions } from '#testing/run-cli.ts';
import { clientFolder } from './client-package.ts';
import { rehearse } from './rehearse.ts';

/** A user's shell: the machine's own Node, and none of what `npm run` says about this checkout. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(package|lifecycle|command|config_(local_prefix|allow_))/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH?.split(path.delimiter)
    .filter((folder) => !folder.startsWith(packageRoot))
    .join(path.delimiter),
  npm_config_prefer_offline: 'true',
};

async function succeed(
  [program = '', ...args]: string[],
  options: ProgramOptions,
): Promise<string> {
  const { code, output } = await runProgram(program, args, {
    ...options,
    env: { ...env, ...options.env },
  }).ended;
  assert.equal(code, 0, `${program} ${args.join(' ')} failed:\n${output}`);
  return output;
}

async function checkSite(url: string): Promise<void> {
  const page = await (await fetch(`${url}/markets`)).text();
  const script = await fetch(url + /src="(\/assets\/.+?)"/.exec(page)?.[1]);
  assert.match(await script.text(), /config\.json/);
}

async function checkExample(cwd: string, from: string, url: string): Promise<void> {
  const example = 'buy-keys.mjs';
  cpSync(path.join(from, 'examples', example), path.join(cwd, example));
  assert.match(
    await succeed(['node', example, url], { cwd }),
    /^Bought 2 keys of @\w+ for .+ XLM/m,
  );

  const tsc = path.join(packageRoot, 'node_modules/.bin/tsc');
  const strictly = ['--checkJs', '--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  const nodeTypes = [
    '--types',
    'node',
    '--typeRoots',
    path.join(packageRoot, 'node_modules/@types'),
  ];
  const misuse = `import type { Chain } from 'conviction';
    // @ts-expect-error If the types were lost, there would be no error here.
    (chain: Chain) => chain.markets.get_pool({ pool_id: 1 });`;
  writeFileSync(path.join(cwd, 'misuse.mts'), misuse);
  await succeed([tsc, ...strictly, ...nodeTypes, example, 'misuse.mts'], { cwd });
}

/** Under the whole package's name, so that the same example serves. */
async function checkClient(cwd: string, url: string): Promise<void> {
  mkdirSync(cwd);
  await succeed(['npm', 'pack', clientFolder], { cwd });
  const tarball = `conviction-client-${packageVersion()}.tgz`;
  await succeed(['npm', 'install', '--prefix=.', `conviction@file:${tarball}`], { cwd });
  for (const stranger of ['node', '.bin/node', 'hono', 'pino']) {
    assert.ok(!existsSync(path.join(cwd, 'node_modules', stranger)), `${stranger} was installed`);
  }
  await checkExample(cwd, packageRoot, url);
  console.log('The client-only package runs the example, with its types.');
}

async function checkInstall(
  cwd: string,
  source: string,
  whileRunning?: (url: string) => Promise<void>,
): Promise<void> {
  mkdirSync(cwd);
  await succeed(['npm', 'install', '--prefix=.', source], { cwd });
  const start = ['--no', '--', 'conviction', 'start', '--port=0', '--close-ms=0'];
  const { child, ended, waitFor } = runProgram('npx', start, { cwd, env });
  try {
    const url = await waitFor(/(?<=running at )\S+(?=\n)/);
    await checkSite(url);
    await checkExample(cwd, path.join(cwd, 'node_modules/conviction'), url);
    await whileRunning?.(url);
  } finally {
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGINT');
    await ended;
  }
  await rehearse(cwd, env);
  console.log(`Installed from ${source}: start, the library example and the rehearsal work.`);
}

async function checkTarball(folder: string): Promise<void> {
  await succeed(['npm', 'pack', `--pack-destination=${folder}`], { cwd: packageRoot });
  const tarball = path.join(folder, `conviction-${packageVersion()}.tgz`);
  await checkInstall(path.join(folder, 'tarball'), tarball, (url) =>
    checkClient(path.join(folder, 'client'), url),
  );
}

const scratch = mkdtempSync(path.join(tmpdir(), 'conviction-package-'));
const results = await Promise.allSettled([
  checkTarball(scratch),
  checkInstall(path.join(scratch, 'git'), `git+${pathToFileURL(packageRoot).href}`),
]);
rmSync(scratch, { recursive: true });
for (const result of results) if (result.status === 'rejected') throw result.reason;
