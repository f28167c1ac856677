import { type ChainQuery, chainQuery } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { examine, type Proposal } from '#client/cosigning/cosigning.ts';

/** Examined afresh at each visit, and again before it is signed or sent. */
export function proposalQuery(chain: Chain, text: string): ChainQuery<Proposal> {
  return {
    ...chainQuery({ key: ['proposal', text], read: () => examine(chain, text) }),
    gcTime: 0,
    retry: false,
  };
}
