// Text that users wrote is isolated and ends its sentence, so that it cannot reorder or pose as ours.
import type { Pool } from '../generated/markets.ts';
import { isolate } from '../input/isolate.ts';
import { priceRuleOf, type RuledPool } from './lifecycle.ts';
import { isMasked } from './shown.ts';

export const poolName = ({ pool_id }: Pick<Pool, 'pool_id'>): string => `pool ${pool_id}`;

export const poolNames = (ids: bigint[]): string =>
  `${ids.length === 1 ? 'pool' : 'pools'} ${ids.join(', ')}`;

export const question = (pool: Pick<Pool, 'description'>): string =>
  isMasked(pool)
    ? 'An operator has hidden this pool’s question.'
    : `Question: ${isolate(pool.description)}`;

/** The question, and what decides it. In a price pool only the feed does. */
export function subjectOf(pool: Pick<RuledPool, 'description' | 'resolver' | 'rules'>): string[] {
  if (priceRuleOf(pool)) return [question(pool), 'A price feed decides, by that rule alone.'];
  return [
    question(pool),
    ...(pool.rules?.text ? [`What decides it: ${isolate(pool.rules.text)}`] : []),
  ];
}

export const noteLines = (note: string): string[] =>
  note ? [`Your note, public for good: ${isolate(note)}`] : [];
