import { hiddenQuery, onHiding } from '#chain/queries/hidden.ts';
import { type Cached, type ChainQuery, chainQuery, on, type Trigger } from '#chain/query.ts';
import type { Call } from '#client/calls/contract.ts';
import { type ContractPage, readSliceWithout } from '#client/calls/pages.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { readTips } from '#client/donations/reads.ts';
import type { TokenDonations } from '#client/generated/donations.ts';
import type { CreatorView, HoldingView } from '#client/generated/keys.ts';
import { isAddress } from '#client/input/who.ts';
import {
  type KeysOverview,
  type KeysPortfolio,
  readKeysOverview,
  readKeysPortfolio,
} from '#client/keys/reads.ts';
import { showCreator, type ShownCreator } from '#client/keys/shown.ts';

export function overviewQuery(chain: Chain): ChainQuery<KeysOverview> {
  return chainQuery({
    key: ['keys', 'overview'],
    read: () => readKeysOverview(chain),
    refreshOn: [on('keys')],
  });
}

async function hiddenCreators(chain: Chain, cached: Cached): Promise<ReadonlySet<string>> {
  return (await cached(hiddenQuery(chain))).creators;
}

export function newestCreatorsQuery(
  chain: Chain,
  offset: number,
  count: number,
): ChainQuery<ContractPage<CreatorView>> {
  return chainQuery({
    key: ['keys', 'newest', offset, count],
    read: (cached) =>
      readSliceWithout(
        (cursor, limit) => read(chain, chain.keys.get_creators({ cursor, limit })),
        { offset, limit: count },
        hiddenCreators(chain, cached),
        ({ creator }) => creator,
      ),
    refreshOn: [on('keys'), onHiding],
  });
}

/** Others' trades and launches name another creator. The remaining events are rare, so all count. */
function concernsCreator(who: string): Trigger {
  return on('keys', ({ data }) => !('handle' in data) || [data.handle, data.creator].includes(who));
}

/** `who` is a handle or an address, as `parseWho` gives it. */
export function creatorQuery(chain: Chain, who: string): ChainQuery<ShownCreator | null> {
  const find = (): Call<CreatorView | undefined> =>
    isAddress(who)
      ? chain.keys.find_creator({ creator: who })
      : chain.keys.find_creator_by_handle({ handle: who });
  return chainQuery({
    key: ['keys', 'creator', who],
    async read(cached) {
      const [view, hidden] = await Promise.all([
        read(chain, find()),
        hiddenCreators(chain, cached),
      ]);
      return view ? showCreator(view, hidden) : null;
    },
    refreshOn: [concernsCreator(who), onHiding],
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
    async read(cached) {
      const [portfolio, hidden] = await Promise.all([
        readKeysPortfolio(chain, wallet),
        hiddenCreators(chain, cached),
      ]);
      const holdings = portfolio.holdings.map((held): HoldingView => ({
        ...held,
        creator: showCreator(held.creator, hidden),
      }));
      return { ...portfolio, holdings };
    },
    refreshOn: [concernsPortfolio(wallet), onHiding],
  });
}

export function tipsQuery(chain: Chain, recipient: string): ChainQuery<TokenDonations[]> {
  return chainQuery({
    key: ['donations', 'tips', recipient],
    read: () => readTips(chain, recipient),
    refreshOn: [on('donations', ({ data }) => 'recipient' in data && data.recipient === recipient)],
  });
}
