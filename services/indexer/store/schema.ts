// The database format. A step that has been released never changes: add one after it.
import type { Format } from '#services/sqlite/versioned.ts';
import { version1 } from './formats/version-1.ts';
import { version2 } from './formats/version-2.ts';
import { pack } from './packing.ts';

export const format: Format = {
  // "CVIX"
  applicationId: 0x43564958,
  migrations: [version1, version2],
  functions: {
    pack_event: (topics: string, value: string) =>
      pack({ topic: JSON.parse(topics) as string[], value }),
  },
};

/** What a replay empties. `tallies` comes last, since emptying the others writes to it. */
export const derivedTables = [
  'feeds',
  'feed_items',
  'creators',
  'holdings',
  'pools',
  'positions',
  'standings',
  'commitments',
  'flows',
  'totals',
  'hidden_pools',
  'hidden_creators',
  'doubted_creators',
  'unworded_pools',
  'unindexed',
  'pools_terms',
  'creators_terms',
  'tallies',
] as const;
