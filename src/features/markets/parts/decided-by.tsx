import type { ReactNode } from 'react';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { UserText } from '#ui/text/text.tsx';
import type { FullPool } from '../pool/queries.ts';

/** In a price pool the maker's text decides nothing. */
export const hasOwnRules = (pool: FullPool): boolean =>
  pool.rules.text.trim() !== '' && !priceRuleOf(pool);

export function DecidedBy({ pool }: { pool: FullPool }): ReactNode {
  return (
    <p>
      <strong>What decides it:</strong> <UserText>{pool.rules.text}</UserText>
    </p>
  );
}
