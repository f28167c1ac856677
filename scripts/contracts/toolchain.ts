import { existsSync } from 'node:fs';
import { attempt, capture } from '../run.ts';
import {
  createDebianSysroot,
  debianEnvironment,
  findDebianSysroot,
  isDebian,
} from './debian-toolchain.ts';

export const wasmTarget = 'wasm32v1-none';

export interface Toolchain {
  /** Version and host. The same source gives the same bytes only when this is the same. */
  compiler: string;
  env: Record<string, string>;
  rustFlags: string[];
}

function describe(env: Record<string, string>, rustFlags: string[]): Toolchain {
  const lines = capture('rustc', ['--version', '--verbose'], { env })?.split('\n') ?? [];
  const host = lines.find((line) => line.startsWith('host: '))?.slice('host: '.length);
  return { compiler: `${lines[0]} on ${host}`, env, rustFlags };
}

function hasWasmTarget(): boolean {
  const folder = capture('rustc', ['--print', 'target-libdir', '--target', wasmTarget]);
  return folder !== undefined && existsSync(folder);
}

/** A Rust that can build contracts: the one on PATH if it can, else Debian's. */
export function findToolchain(): Toolchain {
  if (hasWasmTarget()) return describe({}, []);
  let sysroot = findDebianSysroot();
  if (!sysroot) {
    if (attempt('rustup', ['target', 'add', wasmTarget])) return describe({}, []);
    if (!isDebian()) {
      throw new Error(`Install Rust from https://rustup.rs, then: rustup target add ${wasmTarget}`);
    }
    sysroot = createDebianSysroot(wasmTarget);
  }
  return describe(debianEnvironment, [`--sysroot=${sysroot}`]);
}
