// Debian ships Rust's sources but no standard library for these targets. Where rustup
// cannot download one, this compiles it into a private sysroot in the cache folder.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { capture, run } from '../run.ts';
import { cacheFolder } from './cache-folder.ts';

/** The parts of the standard library that contracts and the executor are built with. */
const librariesByTarget = {
  'wasm32v1-none': 'core,alloc',
  'wasm32-unknown-unknown': 'std,panic_abort',
};
export type WasmTarget = keyof typeof librariesByTarget;

const librarySource = '/usr/lib/rustlib/src/rust/library';

/** Each package, by a file that shows it is installed. */
const packageByFile = {
  '/usr/bin/rustc': 'rustc-web',
  '/usr/bin/cargo': 'cargo-web',
  '/usr/bin/cargo-clippy': 'rust-web-clippy',
  '/usr/bin/rustfmt': 'rustfmt-web',
  '/usr/bin/rust-lld': 'rust-web-llvm',
  '/usr/bin/wasm-ld-22': 'lld-22',
  [librarySource]: 'rust-web-src',
};

/** Puts Debian's Rust ahead of rustup's. */
export const debianEnvironment = { PATH: `/usr/bin${path.delimiter}${process.env.PATH ?? ''}` };

export const isDebian = (): boolean => existsSync('/etc/debian_version');

function missingPackages(): string[] {
  return Object.entries(packageByFile).flatMap(([file, name]) => (existsSync(file) ? [] : [name]));
}

function sysrootFolder(target: WasmTarget): string {
  const version = capture('/usr/bin/rustc', ['--version'])?.split(' ')[1] ?? 'unknown';
  return cacheFolder(`${target}-sysroot-${version}`);
}

export function findDebianSysroot(target: WasmTarget): string | undefined {
  if (missingPackages().length > 0) return undefined;
  const folder = sysrootFolder(target);
  return existsSync(folder) ? folder : undefined;
}

function installPackages(): void {
  const missing = missingPackages();
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) {
    throw new Error(`Install Debian's Rust first: sudo apt-get install ${missing.join(' ')}`);
  }
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
}

/** Builds an empty crate with `build-std`, and returns the folder of the libraries it needed. */
function compileStandardLibrary(scratch: string, target: WasmTarget): string {
  mkdirSync(path.join(scratch, '.cargo'), { recursive: true });
  const files = {
    'Cargo.toml':
      '[package]\nname = "empty"\nedition = "2024"\n[lib]\npath = "empty.rs"\n[workspace]',
    'empty.rs': '#![no_std]',
    '.cargo/config.toml': `[source]\ncrates-io.replace-with = "vendored"\nvendored.directory = "${librarySource}/vendor"`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(scratch, name), text);
  const rustFlags = [
    '-Cembed-bitcode=yes',
    '-Zforce-unstable-if-unmarked',
    `--remap-path-prefix=${librarySource}=library`,
  ];
  const libraries = `-Zbuild-std=${librariesByTarget[target]}`;
  run('cargo', ['build', '--release', '--offline', libraries, '--target', target], {
    cwd: scratch,
    env: {
      ...debianEnvironment,
      CARGO_ENCODED_RUSTFLAGS: rustFlags.join('\x1f'),
      CARGO_HOME: path.join(scratch, 'home'),
      CARGO_TARGET_DIR: path.join(scratch, 'target'),
      RUSTC_BOOTSTRAP: '1',
    },
  });
  return path.join(scratch, 'target', target, 'release/deps');
}

export function createDebianSysroot(target: WasmTarget): string {
  installPackages();
  console.log(`Compiling Rust's standard library for ${target}. This happens once.`);
  const folder = sysrootFolder(target);
  const scratch = `${folder}-scratch`;
  rmSync(scratch, { recursive: true, force: true });
  const built = compileStandardLibrary(scratch, target);
  const libraries = path.join(scratch, 'sysroot/lib/rustlib', target, 'lib');
  for (const file of readdirSync(built).filter((name) => /^lib(?!empty)/.test(name))) {
    cpSync(path.join(built, file), path.join(libraries, file));
  }
  // The folder appears whole or not at all, so an interrupted build is never taken for a sysroot.
  renameSync(path.join(scratch, 'sysroot'), folder);
  rmSync(scratch, { recursive: true });
  return folder;
}
