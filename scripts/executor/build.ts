// npm run build:executor -- [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import {
  compareBuilds,
  readBuild,
  readSource,
  sha256,
  writeBuild,
  type Build,
} from '../rust/manifest.ts';
import { buildOptions } from '../rust/packages.ts';
import { Stage } from '../rust/stage.ts';
import { findToolchain, type Toolchain } from '../rust/toolchain.ts';
import { run, runScript, type RunOptions } from '../run.ts';
import { collectLicenses } from './licenses.ts';
import { builtFolder, hashSource, readSources } from './source.ts';

const target = 'wasm32-unknown-unknown';
const cargoArgs = ['--release', '--locked', '--target', target];
/** Nested contract calls recurse. The host's limit of 100 takes about half a megabyte. */
const STACK_BYTES = 4 * 1024 * 1024;

const builtName = path.join(builtFolder, 'executor');
const licensesFile = path.join(builtFolder, 'LICENSES.txt');
const remedy = 'npm run build:executor';

function interfaceOf(wasm: Uint8Array): string[] {
  const module = new WebAssembly.Module(Uint8Array.from(wasm));
  const named = [...WebAssembly.Module.imports(module), ...WebAssembly.Module.exports(module)];
  return named.flatMap(({ kind, name }) => (kind === 'function' ? [name] : [])).toSorted();
}

function compile(stage: Stage, { compiler }: Toolchain, options: RunOptions): Build {
  run('cargo', ['rustc', ...cargoArgs, '--', `-Clink-arg=-zstack-size=${STACK_BYTES}`], options);
  const wasm = readFileSync(
    path.join(stage.targetFolder, target, 'release/conviction_executor.wasm'),
  );
  return { wasm, manifest: { sourceHash: hashSource(), wasmHash: sha256(wasm), compiler } };
}

function lint(options: RunOptions): void {
  const rustFiles = readSources().flatMap(([file]) => (file.endsWith('.rs') ? [file] : []));
  run('rustfmt', ['--edition=2021', '--check', ...rustFiles], options);
  // Not `cargo clippy`: cargo would prefer rustup's, which may belong to another compiler.
  run('cargo-clippy', ['clippy', ...cargoArgs, '--', '--deny=warnings'], options);
}

await runScript(() => {
  const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
  const stage = new Stage('executor');
  using _lock = stage.lock();
  const toolchain = findToolchain(target);
  stage.mirror('src', readSources());
  const options = buildOptions(toolchain, stage);
  const built = compile(stage, toolchain, options);
  const licenses = collectLicenses(target, options);
  if (values.check) {
    console.log(`executor: ${compareBuilds(built, readBuild(builtName), interfaceOf, remedy)}`);
    if (licenses !== readSource(licensesFile))
      throw new Error(`The licences have changed. Run: ${remedy}`);
    lint(options);
  } else {
    writeBuild(builtName, built);
    writeFileSync(licensesFile, licenses);
    console.log(`executor: ${built.wasm.length} bytes`);
  }
});
