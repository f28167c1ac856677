// Joins the ledger watcher to the query cache: each event refreshes only the queries it affects.
import { hashKey, type Query, QueryClient } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import { ConfigError, loadConfig } from '#client/config.ts';
import { WrongNetworkError } from '#client/errors/errors.ts';
import type { ChainEvent, DecodedEvent } from '#client/events/decode.ts';
import { type Connection, type Head, LedgerWatcher } from '#client/events/watch.ts';
import { acceptHistoryFrom } from '#client/indexer/freshness.ts';
import type { Outcome } from '#client/transactions/outcome.ts';
import { siteUrl } from '#ui/site-path.ts';
import { hasFailed, trackOldFigures } from './old-figures.ts';
import { creditBalances } from './own-balances.ts';
import { createStore, type Store } from './store.ts';

export interface Live {
  queryClient: QueryClient;
  watcher: LedgerWatcher;
  connection: Store<Connection>;
  head: Store<Head | undefined>;
  /** Whether something on screen is an earlier answer, which could not be refreshed. */
  showsOldFigures: Store<boolean>;
  /** Set when the servers turn out not to fit `config.json`. */
  setupError: Store<ConfigError | undefined>;
  /** Refreshes for the user's own transaction at once, without waiting for the next poll. */
  applyOwn(outcome: Outcome): void;
  refreshBalances(): void;
  /** From now on, payments to and from `account` refresh its balances. */
  watchAccount(account: string | undefined): void;
}

/** Short, so that memory stays level while someone pages through thousands of records. */
const UNUSED_DATA_LIFETIME_MS = 60_000;

function createQueryClient(): QueryClient {
  const withoutBigints = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' ? `${value}n` : value;
  return new QueryClient({
    defaultOptions: {
      mutations: { networkMode: 'always' },
      queries: {
        staleTime: Infinity,
        gcTime: UNUSED_DATA_LIFETIME_MS,
        // The transport retries, and the watcher refreshes failed queries when the network is back.
        retry: false,
        networkMode: 'always',
        refetchOnWindowFocus: false,
        queryKeyHashFn: (key) =>
          hashKey(JSON.parse(JSON.stringify(key, withoutBigints)) as unknown[]),
      },
    },
  });
}

export function createLive(chain: Chain): Live {
  const queryClient = createQueryClient();
  const connection = createStore<Connection>('live');
  const head = createStore<Head | undefined>(undefined);
  const { showsOldFigures, recount } = trackOldFigures(chain, queryClient);
  const setupError = createStore<ConfigError | undefined>(undefined);

  function refresh(isAffected: (query: Query) => boolean): void {
    for (const query of queryClient.getQueryCache().findAll({ predicate: isAffected })) {
      const invalidate = (): Promise<void> =>
        queryClient.invalidateQueries(
          { predicate: (each) => each === query },
          { cancelRefetch: false },
        );
      // A read under way may predate the event. Cancelling it each ledger could starve a slow one.
      const underWay = query.state.fetchStatus === 'fetching' ? query.promise : undefined;
      void Promise.resolve(underWay).then(invalidate, invalidate);
    }
  }

  const isTriggered = (query: Query, events: DecodedEvent[]): boolean =>
    query.meta?.refreshOn?.some((trigger) =>
      events.some((event) => trigger(event, query.state.data)),
    ) ?? false;
  const isBalance = (query: Query): boolean => query.meta?.isBalance === true;
  const lacksAnswer = (query: Query): boolean =>
    hasFailed(query) && query.state.fetchStatus === 'idle';

  /** The hash of the user's own transaction, which the next poll will tell of again. */
  const refreshedFor = new WeakMap<Query, string>();
  const isNewsTo = (query: Query, events: ChainEvent[]): boolean =>
    isTriggered(
      query,
      events.filter(({ txHash }) => txHash !== refreshedFor.get(query)),
    );

  let watchedSince: number | undefined;
  /** The first reads go out beside the first poll, and may have reached a node that was behind. */
  function coverFirstReads({ ledger }: Head): void {
    watchedSince ??= ledger;
    const { earliest } = chain.rpc.progress;
    if (earliest >= watchedSince - 1) return;
    watchedSince = earliest;
    refresh(() => true);
  }

  // A cached answer of the indexer will do, until this page learns of a change.
  acceptHistoryFrom(chain.config, 0);
  const wantLatestHistory = (): void => acceptHistoryFrom(chain.config, chain.rpc.progress.latest);

  const watcher = new LedgerWatcher(chain, {
    onEvents(events) {
      const last = events.findLast(({ contract }) => contract !== 'other');
      if (last) acceptHistoryFrom(chain.config, last.ledger);
      refresh((query) => lacksAnswer(query) || isNewsTo(query, events));
    },
    onGap() {
      wantLatestHistory();
      refresh(() => true);
    },
    onState(newConnection, newHead, failure) {
      connection.set(newConnection);
      head.set(newHead);
      recount();
      if (failure instanceof WrongNetworkError) setupError.set(new ConfigError([failure.problem]));
      if (newHead) coverFirstReads(newHead);
    },
    isReplaced: () =>
      loadConfig(siteUrl('/config.json')).then(
        ({ contracts }) => contracts.access !== chain.config.contracts.access,
        () => false,
      ),
  });

  return {
    queryClient,
    watcher,
    connection,
    head,
    showsOldFigures,
    setupError,
    refreshBalances: () => refresh(isBalance),
    watchAccount(account) {
      watcher.account = account;
      // They were not watched while another account was connected.
      void queryClient.invalidateQueries({ predicate: isBalance }, { cancelRefetch: false });
    },
    applyOwn({ record, events }) {
      creditBalances(chain, queryClient, record);
      wantLatestHistory();
      refresh((query) => {
        const isAffected = isBalance(query) || isTriggered(query, events);
        if (isAffected) refreshedFor.set(query, record.hash);
        return isAffected;
      });
    },
  };
}

/** Polls while the tab is visible. Returns the function that stops it. */
export function watchWhileVisible(watcher: LedgerWatcher): () => void {
  let running: AbortController | undefined;
  const follow = (): void => {
    running?.abort();
    running = document.hidden ? undefined : new AbortController();
    if (running) void watcher.run(running.signal);
  };
  follow();
  // A tab opened in the background reads its data too, so it needs a ledger to catch up from.
  if (document.hidden) void watcher.poll();
  document.addEventListener('visibilitychange', follow);
  return () => {
    document.removeEventListener('visibilitychange', follow);
    running?.abort();
  };
}

/** Another app can add a trustline, place an offer or pay a fee, and none of those is an event. */
export function refreshBalancesOnReturn(live: Live): void {
  const refresh = (): void => {
    if (!document.hidden) live.refreshBalances();
  };
  document.addEventListener('visibilitychange', refresh);
  // A wallet's own window leaves the tab visible.
  addEventListener('focus', refresh);
}
