import { hiddenQuery, onHiding } from '#chain/queries/hidden.ts';
import { type HistoryQuery, historyQuery } from '#chain/queries/history.ts';
import { type ChainQuery, chainQuery } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { type AccountEvents, feedsOfAccount, readAccountEvents } from '#client/indexer/account.ts';
import { feedsOf } from '#client/indexer/feeds.ts';
import { type Names, readNames, type Subjects } from './parts/names.ts';

export function accountEventsQuery(
  chain: Chain,
  account: string,
  transactions: number,
): HistoryQuery<AccountEvents> {
  const feeds = feedsOfAccount(account);
  return historyQuery(
    chain,
    ['account', account, transactions],
    () => readAccountEvents(chain, account, transactions),
    (event) => feedsOf(event).some((feed) => feeds.includes(feed)),
  );
}

export function namesQuery(chain: Chain, subjects: Subjects): ChainQuery<Names> {
  return chainQuery({
    key: ['activity', 'names', subjects],
    read: async (cached) => readNames(chain, subjects, await cached(hiddenQuery(chain))),
    refreshOn: [onHiding],
  });
}
