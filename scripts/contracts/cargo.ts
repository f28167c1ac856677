import { readFileSync } from 'node:fs';
import path from 'node:path';
import { capture, run, type RunOptions } from '../run.ts';
import type { Crate } from './crates.ts';
import type { Artifact } from './manifest.ts';
import { requireLockedDependencies, stage, stageFolder, targetFolder } from './stage.ts';
import { wasmTarget, type Toolchain } from './toolchain.ts';

const linkerFlags = [
  // Every call pays for the memory that the contract starts with, and the default stack is 1 MB.
  // Host objects are handles, so frames are small; the stack lies lowest, so an overflow traps.
  '-Clink-arg=-zstack-size=32768',
  '-Clink-arg=--compress-relocations',
];

/** The folders that hold third-party sources. Their names tell of the machine and its registry. */
function dependencyFolders(toolchain: Toolchain): string[] {
  const args = ['metadata', '--format-version=1', '--filter-platform', wasmTarget];
  const json = capture('cargo', args, { cwd: stageFolder, env: toolchain.env });
  if (!json) throw new Error('Cargo could not read the workspace.');
  const { packages } = JSON.parse(json) as {
    packages: { source: string | null; manifest_path: string }[];
  };
  const external = packages.filter(({ source }) => source !== null);
  return [...new Set(external.map((found) => path.resolve(found.manifest_path, '../..')))];
}

function prepare(toolchain: Toolchain, crate: Crate): { args: string[]; options: RunOptions } {
  stage(crate);
  const remaps = dependencyFolders(toolchain).map(
    (folder) => `--remap-path-prefix=${folder}=crates`,
  );
  requireLockedDependencies();
  const env = {
    ...toolchain.env,
    CARGO_ENCODED_RUSTFLAGS: [...toolchain.rustFlags, ...remaps].join('\x1f'),
    CARGO_TARGET_DIR: targetFolder,
    // A promise that `shakeSpec` keeps.
    SOROBAN_SDK_BUILD_SYSTEM_SUPPORTS_SPEC_SHAKING_V2: '1',
  };
  const args = ['-p', crate.name, '--release', '--target', wasmTarget];
  return { args, options: { cwd: stageFolder, env } };
}

export function compile(toolchain: Toolchain, { crate, isRehearsal }: Artifact): Uint8Array {
  const { args, options } = prepare(toolchain, crate);
  const features = isRehearsal ? ['--features', 'common/rehearsal'] : [];
  run(
    'cargo',
    ['rustc', ...args, ...features, '--crate-type=cdylib', '--', ...linkerFlags],
    options,
  );
  const file = `${crate.name.replaceAll('-', '_')}.wasm`;
  return readFileSync(path.join(targetFolder, wasmTarget, 'release', file));
}

export function clippy(toolchain: Toolchain, crate: Crate): void {
  const { args, options } = prepare(toolchain, crate);
  // Not `cargo clippy`: cargo would prefer rustup's, which may belong to another compiler.
  run('cargo-clippy', ['clippy', ...args, '--all-features', '--', '--deny=warnings'], options);
}
