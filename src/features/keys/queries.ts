import { type ChainQuery, chainQuery, on, type Trigger } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { readTips } from '#client/donations/reads.ts';
import type { TokenDonations } from '#client/generated/donations.ts';
import type { CreatorPage, CreatorView, HoldingView } from '#client/generated/keys.ts';
import {
  type KeysOverview,
  type KeysPortfolio,
  readKeysOverview,
  readKeysPortfolio,
} from '#client/keys/reads.ts';

export function overviewQuery(chain: Chain): ChainQuery<KeysOverview> {
  return chainQuery({
    key: ['keys', 'overview'],
    read: () => readKeysOverview(chain),
    refreshOn: [on('keys')],
  });
}

export function newestCreatorsQuery(
  chain: Chain,
  cursor: number,
  limit: number,
): ChainQuery<CreatorPage> {
  return chainQuery({
    key: ['keys', 'newest', cursor, limit],
    read: () => read(chain, chain.keys.get_creators({ cursor, limit })),
    refreshOn: [on('keys')],
  });
}

/** Others' trades and launches name another handle. The remaining events are rare, so all count. */
function concernsHandle(handle: string): Trigger {
  return on('keys', ({ data }) => !('handle' in data) || data.handle === handle);
}

export function creatorQuery(chain: Chain, handle: string): ChainQuery<CreatorView | null> {
  return chainQuery({
    key: ['keys', 'creator', handle],
    read: async () => (await read(chain, chain.keys.find_creator_by_handle({ handle }))) ?? null,
    refreshOn: [concernsHandle(handle)],
  });
}

export type Holding = Pick<HoldingView, 'key_count' | 'cost'>;

export function holdingQuery(chain: Chain, creator: string, wallet: string): ChainQuery<Holding> {
  return chainQuery<Holding>({
    key: ['keys', 'holding', creator, wallet],
    read: () => read(chain, chain.keys.get_holding({ creator, wallet })),
    refreshOn: [
      on(
        'keys',
        ({ data }) => 'trader' in data && data.trader === wallet && data.creator === creator,
      ),
    ],
  });
}

/** A stranger's trade counts when it moves the value of a holding, or earns the wallet a fee. */
function concernsPortfolio(wallet: string): Trigger<KeysPortfolio> {
  const isKeysEvent = on('keys');
  return (event, portfolio) => {
    if (event.name !== 'KeysTradedEvent' || !portfolio) return isKeysEvent(event);
    const { creator, trader } = event.data;
    const isHeld = portfolio.holdings.some((holding) => holding.creator.creator === creator);
    return isHeld || trader === wallet || creator === wallet;
  };
}

export function keysPortfolioQuery(chain: Chain, wallet: string): ChainQuery<KeysPortfolio> {
  return chainQuery({
    key: ['keys', 'portfolio', wallet],
    read: () => readKeysPortfolio(chain, wallet),
    refreshOn: [concernsPortfolio(wallet)],
  });
}

export function tipsQuery(chain: Chain, recipient: string): ChainQuery<TokenDonations[]> {
  return chainQuery({
    key: ['donations', 'tips', recipient],
    read: () => readTips(chain, recipient),
    refreshOn: [on('donations', ({ data }) => 'recipient' in data && data.recipient === recipient)],
  });
}
