export interface LockedPackage {
  name: string;
  version: string;
  /** Each is a name, followed by a version where the lock holds several. */
  dependencies: string[];
}

/** The third-party packages of a Cargo.lock. The workspace's own crates have no checksum. */
export function parseLockFile(text: string): LockedPackage[] {
  return text
    .split('[[package]]')
    .filter((block) => block.includes('\nchecksum = '))
    .map((block) => ({
      name: /^name = "(.+)"/m.exec(block)?.[1] ?? '',
      version: /^version = "(.+)"/m.exec(block)?.[1] ?? '',
      dependencies: [...block.matchAll(/^ "(.+)",$/gm)].map(([, name = '']) => name),
    }));
}

export const packageId = ({ name, version }: LockedPackage): string => `${name} ${version}`;

/** The name and version of everything that these packages bring in, themselves included. */
export function dependencyClosure(lock: LockedPackage[], roots: string[]): string[] {
  const find = (reference: string): LockedPackage[] =>
    lock.filter((locked) => locked.name === reference || packageId(locked) === reference);
  const reached = new Set(roots.flatMap(find));
  for (const locked of reached) {
    for (const dependency of locked.dependencies.flatMap(find)) reached.add(dependency);
  }
  return [...reached].map(packageId).toSorted();
}
