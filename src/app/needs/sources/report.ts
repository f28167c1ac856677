import { useQuery } from '@tanstack/react-query';
import { type Need, type NeedsReport, statusOf } from '#chain/needs/need.ts';
import type { ChainQuery } from '#chain/query.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Tokens } from '#client/tokens/sound-tokens.ts';

/** A report that rests on one read, which is made only if `isWanted`. */
export function useReport<T>(
  about: string,
  isWanted: boolean,
  query: ChainQuery<T>,
  needsIn: (answer: T) => Need[],
): NeedsReport {
  const read = useQuery({ ...query, enabled: isWanted });
  if (!isWanted) return { about, status: 'complete', needs: [] };
  return {
    about,
    status: statusOf(read),
    needs: read.data === undefined ? [] : needsIn(read.data),
  };
}

export function sumIn(tokens: Tokens, address: string, amount: bigint): string {
  const token = tokens.get(address);
  return token ? formatRounded(amount, token) : 'tokens';
}
