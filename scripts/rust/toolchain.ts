import { existsSync } from 'node:fs';
import { attempt, capture } from '../run.ts';
import {
  createDebianSysroot,
  debianEnvironment,
  findDebianSysroot,
  isDebian,
  type WasmTarget,
} from './debian-toolchain.ts';

export interface Toolchain {
  target: WasmTarget;
  /** Version and host. The same source gives the same bytes only when this is the same. */
  compiler: string;
  env: Record<string, string>;
  rustFlags: string[];
}

function describe(
  target: WasmTarget,
  env: Record<string, string> = {},
  rustFlags: string[] = [],
): Toolchain {
  const lines = capture('rustc', ['--version', '--verbose'], { env })?.split('\n') ?? [];
  const host = lines.find((line) => line.startsWith('host: '))?.slice('host: '.length);
  return { target, compiler: `${lines[0]} on ${host}`, env, rustFlags };
}

function isInstalled(target: WasmTarget): boolean {
  const folder = capture('rustc', ['--print', 'target-libdir', '--target', target]);
  return folder !== undefined && existsSync(folder);
}

/** A Rust that can build for the target: the one on PATH if it can, else Debian's. */
export function findToolchain(target: WasmTarget): Toolchain {
  if (isInstalled(target)) return describe(target);
  let sysroot = findDebianSysroot(target);
  if (!sysroot) {
    if (attempt('rustup', ['target', 'add', target])) return describe(target);
    if (!isDebian()) {
      throw new Error(`Install Rust from https://rustup.rs, then: rustup target add ${target}`);
    }
    sysroot = createDebianSysroot(target);
  }
  return describe(target, debianEnvironment, [`--sysroot=${sysroot}`]);
}
