import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run, type RunOptions } from '../run.ts';
import { buildOptions } from '../rust/packages.ts';
import type { Toolchain } from '../rust/toolchain.ts';
import type { Crate } from './crates.ts';
import { requireLockedDependencies, stage, stageCrate } from './stage.ts';

export const wasmTarget = 'wasm32v1-none';

const linkerFlags = [
  // Every call pays for the memory that the contract starts with, and the default stack is 1 MB.
  // Host objects are handles, so frames are small; the stack lies lowest, so an overflow traps.
  '-Clink-arg=-zstack-size=32768',
  '-Clink-arg=--compress-relocations',
];

function prepare(toolchain: Toolchain, crate: Crate): { args: string[]; options: RunOptions } {
  stageCrate(crate);
  const { cwd, env } = buildOptions(toolchain, stage);
  requireLockedDependencies();
  // A promise that `shakeSpec` keeps.
  const shaking = { SOROBAN_SDK_BUILD_SYSTEM_SUPPORTS_SPEC_SHAKING_V2: '1' };
  const args = ['-p', crate.name, '--release', '--target', wasmTarget];
  return { args, options: { cwd, env: { ...env, ...shaking } } };
}

export function compile(toolchain: Toolchain, crate: Crate): Uint8Array {
  const { args, options } = prepare(toolchain, crate);
  run('cargo', ['rustc', ...args, '--crate-type=cdylib', '--', ...linkerFlags], options);
  const file = `${crate.name.replaceAll('-', '_')}.wasm`;
  return readFileSync(path.join(stage.targetFolder, wasmTarget, 'release', file));
}

export function clippy(toolchain: Toolchain, crate: Crate): void {
  const { args, options } = prepare(toolchain, crate);
  // Not `cargo clippy`: cargo would prefer rustup's, which may belong to another compiler.
  run('cargo-clippy', ['clippy', ...args, '--', '--deny=warnings'], options);
}
