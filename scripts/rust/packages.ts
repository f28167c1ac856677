import path from 'node:path';
import { capture, type RunOptions } from '../run.ts';
import type { Stage } from './stage.ts';
import type { Toolchain } from './toolchain.ts';

export interface Dependency {
  /** Its name and version. */
  id: string;
  license: string | null;
  folder: string;
}

interface Metadata {
  packages: {
    name: string;
    version: string;
    license: string | null;
    source: string | null;
    manifest_path: string;
  }[];
}

/** The third-party crates of the workspace in `options.cwd`. */
export function listDependencies(target: string, options: RunOptions): Dependency[] {
  const args = ['metadata', '--format-version=1', '--filter-platform', target];
  const json = capture('cargo', args, options);
  if (!json) throw new Error('Cargo could not read the workspace.');
  return (JSON.parse(json) as Metadata).packages
    .filter(({ source }) => source !== null)
    .map(({ name, version, license, manifest_path }) => ({
      id: `${name} ${version}`,
      license,
      folder: path.dirname(manifest_path),
    }));
}

/** How cargo is run on a stage. The folders of third-party sources tell of the machine and its registry. */
export function buildOptions({ target, env, rustFlags }: Toolchain, stage: Stage): RunOptions {
  const dependencies = listDependencies(target, { cwd: stage.folder, env });
  const registries = new Set(dependencies.map(({ folder }) => path.dirname(folder)));
  const remaps = [...registries].map((folder) => `--remap-path-prefix=${folder}=crates`);
  return {
    cwd: stage.folder,
    env: {
      ...env,
      CARGO_ENCODED_RUSTFLAGS: [...rustFlags, ...remaps].join('\x1f'),
      CARGO_TARGET_DIR: stage.targetFolder,
    },
  };
}
