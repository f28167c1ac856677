import { backUp } from '#services/sqlite/backup.ts';
import { format } from './schema.ts';

/** Returns what the copy holds. It reads only what every version of the file has. */
export function backUpIndex(source: string, target: string): { events: number; ledger: number } {
  return backUp(source, target, format, (copy) =>
    copy.get('SELECT (SELECT count(*) FROM events) AS events, ledger FROM progress'),
  );
}
