// Text that users wrote always ends its sentence, so that it cannot reorder or pose as our words.
import type { Pool } from '../generated/markets.ts';
import { priceRuleOf, type RuledPool } from './lifecycle.ts';

export const poolName = ({ pool_id }: Pick<Pool, 'pool_id'>): string => `pool ${pool_id}`;

export const question = ({ description }: Pick<Pool, 'description'>): string =>
  `Question: ${description}`;

/** The question, and what decides it. In a price pool only the feed does. */
export function subjectOf(pool: Pick<RuledPool, 'description' | 'resolver' | 'rules'>): string[] {
  if (priceRuleOf(pool)) return [question(pool), 'A price feed decides, by that rule alone.'];
  return [question(pool), ...(pool.rules?.text ? [`What decides it: ${pool.rules.text}`] : [])];
}

export const noteLines = (note: string): string[] =>
  note ? [`Your note, public for good: ${note}`] : [];
