import { useQuery } from '@tanstack/react-query';
import { type Need, type NeedsReport, statusOf } from '#chain/needs/need.ts';
import type { ChainQuery } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { RpcError } from '#client/errors/errors.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { readToken, type Token } from '#client/tokens/tokens.ts';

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

/** By address. */
export type Tokens = Map<string, Token>;

/** Leaves out a token that is broken: it must not hide a deadline in another. */
export async function readTokens(chain: Chain, addresses: string[]): Promise<Tokens> {
  const tokens: Tokens = new Map();
  await Promise.all(
    [...new Set(addresses)].map(async (address) => {
      try {
        tokens.set(address, await readToken(chain, address));
      } catch (error) {
        if (error instanceof RpcError) throw error;
      }
    }),
  );
  return tokens;
}

export function sumIn(tokens: Tokens, address: string, amount: bigint): string {
  const token = tokens.get(address);
  return token ? formatRounded(amount, token) : 'tokens';
}
