import { homedir } from 'node:os';
import path from 'node:path';

/** A folder that outlives any checkout, for things that are slow to build. */
export function cacheFolder(name: string): string {
  return path.join(
    process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'),
    'conviction',
    name,
  );
}
