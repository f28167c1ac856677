import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { readToken, type Token } from './tokens.ts';

/** By address. */
export type Tokens = Map<string, Token>;

/** Leaves out a token that is broken, so that it cannot spoil a list. An outage still throws. */
export async function readSoundTokens(chain: Chain, addresses: string[]): Promise<Tokens> {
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
