import { CONTRACT_PAGE_SIZE } from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { CreatorView, HoldingView, Overview } from '../generated/keys.ts';
import { readToken, type Token } from '../tokens/tokens.ts';

export interface KeysOverview extends Overview {
  /** What keys are priced in. */
  token: Token;
}

/** One request when keys are priced in XLM. */
export async function readKeysOverview(chain: Chain): Promise<KeysOverview> {
  const overview = await read(chain, chain.keys.get_overview());
  return { ...overview, token: await readToken(chain, overview.config.token) };
}

export interface KeysPortfolio {
  /** What keys are priced in. */
  token: string;
  /** The wallet's own record, if it has launched keys. */
  own: CreatorView | undefined;
  holdings: HoldingView[];
}

/** All that `wallet` has in the contract: one request, and a second round for more than a page. */
export async function readKeysPortfolio(chain: Chain, wallet: string): Promise<KeysPortfolio> {
  const { token, own, holdings: first } = await read(chain, chain.keys.get_portfolio({ wallet }));
  const later = [];
  for (let cursor = first.next_cursor; cursor < first.total_count; cursor += CONTRACT_PAGE_SIZE) {
    later.push(read(chain, chain.keys.get_holdings({ wallet, cursor, limit: CONTRACT_PAGE_SIZE })));
  }
  const pages = [first, ...(await Promise.all(later))];
  return { token, own, holdings: pages.flatMap(({ items }) => items) };
}
