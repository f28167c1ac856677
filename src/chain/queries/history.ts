// Query options for history. Each knows which events change it, so callers name none.
import { type QueryKey, queryOptions } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import type { DecodedEvent } from '#client/events/decode.ts';
import { type Feed, feedsOf } from '#client/indexer/feeds.ts';
import { wantedLedger } from '#client/indexer/freshness.ts';
import { type FeedEvent, type History, readEvents, readSeries } from '#client/indexer/history.ts';
import { MAX_OFFSET, type Paging, type Params } from '#client/indexer/params.ts';
import type { Endpoint, Page, Point, Reply } from '#client/indexer/replies.ts';
import { IndexerError, readIndexer } from '#client/indexer/request.ts';
import { type ChainQuery, on, type Trigger } from '../query.ts';
import { onHiding } from './hidden.ts';

export type HistoryQuery<T> = ChainQuery<History<T>>;

const BEHIND_RETRY_MS = 3000;
const DOWN_RETRY_MS = 15_000;

/** A cached answer may also be from before the first ledger whose events this page was told of. */
function fallsShort({ rpc }: Chain, { sync, indexerError }: History<unknown>): boolean {
  const { earliest, latest } = rpc.progress;
  return sync.isBehind || (!indexerError && sync.ledger < Math.min(earliest, latest));
}

export function historyQuery<T>(
  chain: Chain,
  key: QueryKey,
  read: () => Promise<History<T>>,
  matters: Trigger,
): HistoryQuery<T> {
  return queryOptions({
    queryKey: ['history', ...key] as QueryKey,
    queryFn: async (): Promise<History<T>> => {
      const wanted = wantedLedger(chain.config) ?? 0;
      const history = await read();
      // The indexer's RPC server may trail the one that told this page of the event.
      if (history.indexerError || history.sync.ledger >= wanted) return history;
      return { ...history, sync: { ...history.sync, isBehind: true } };
    },
    meta: { refreshOn: [matters] },
    // Asks again only while the answer is known to fall short.
    refetchInterval: ({ state }) => {
      const error = state.error ?? state.data?.indexerError;
      if (error instanceof IndexerError && error.reason === 'down') return DOWN_RETRY_MS;
      return !state.error && state.data && fallsShort(chain, state.data) ? BEHIND_RETRY_MS : false;
    },
  });
}

type Table = Exclude<Endpoint, 'events' | 'series'>;

function names(event: DecodedEvent, address: string): boolean {
  return Object.values(event.data ?? {}).includes(address);
}

const decidesPool = on('markets', ({ name }) => name === 'PoolResolvedEvent');

function orHiding(matters: Trigger): Trigger {
  return (event) => matters(event) || onHiding(event);
}

const triggers: { [Name in Table]: (params: Params[Name]) => Trigger } = {
  creators: () => orHiding(on('keys')),
  trends:
    ({ creators }) =>
    (event) =>
      event.name === 'KeysTradedEvent' && creators.includes(event.data.creator),
  holders:
    ({ creator }) =>
    (event) =>
      event.name === 'KeysTradedEvent' && event.data.creator === creator,
  pools: () => orHiding(on('markets', ({ name }) => name !== 'WinningsClaimedEvent')),
  rankings: () => decidesPool,
  commitments: () => on('commitments'),
  profit:
    ({ account }) =>
    (event) =>
      names(event, account) || decidesPool(event),
  totals:
    () =>
    ({ contract }) =>
      contract !== 'other' && contract !== 'oracle',
};

/** What only the indexer can answer. Without it the query fails with an `IndexerError`. */
export function indexerQuery<Name extends Table>(
  chain: Chain,
  endpoint: Name,
  params: Params[Name],
): HistoryQuery<Reply<Name>> {
  const read = async (): Promise<History<Reply<Name>>> => {
    const { offset = 0 } = params as Paging;
    if (offset <= MAX_OFFSET) return readIndexer(chain, endpoint, params);
    // The indexer goes no deeper, so such a page is past the end.
    const { data, sync } = await readIndexer(chain, endpoint, { ...params, offset: MAX_OFFSET });
    return { data: Object.assign(data, { items: [] }), sync };
  };
  const matters = chain.config.indexerUrl ? triggers[endpoint](params) : () => false;
  return historyQuery(chain, [endpoint, params], read, matters);
}

type EventWith<Fields> = Extract<FeedEvent, Fields>;

/** The events that each kind of feed holds. */
export type EventIn<Name extends Feed> = Name extends `trades/${string}`
  ? EventWith<{ name: 'KeysTradedEvent' }>
  : Name extends `stakes/${string}`
    ? EventWith<{ name: 'PredictionPlacedEvent' }>
    : Name extends `commitment/${string}`
      ? Exclude<
          EventWith<{ contract: 'commitments'; data: { commitment_id: string } }>,
          { name: 'AttestEvent' }
        >
      : FeedEvent;

function isIn(feed: Feed): Trigger {
  return (event) => feedsOf(event).includes(feed);
}

/** A page of a feed, newest first unless asked otherwise. Falls back to RPC's recent events. */
export function eventsQuery<Name extends Feed>(
  chain: Chain,
  feed: Name,
  params: Paging & Pick<Params['events'], 'order'> = {},
): HistoryQuery<Page<EventIn<Name>>> {
  const read = async (): Promise<History<Page<EventIn<Name>>>> => {
    const history = await readEvents(chain, { ...params, feed });
    // A newer indexer may list events that this version cannot read.
    const items = history.data.items.filter(isIn(feed)) as EventIn<Name>[];
    return { ...history, data: { ...history.data, items } };
  };
  return historyQuery(chain, ['events', feed, params], read, orHiding(isIn(feed)));
}

/**
 * A chart's points, whose `values` are the next key's price, each outcome's stake, the oracle's
 * price, or a commitment's attested value. `since` is part of the key, so round it. Falls back to
 * RPC's recent events.
 */
export function seriesQuery(
  chain: Chain,
  feed: `${'trades' | 'stakes' | 'prices' | 'health'}/${string}`,
  since?: number,
): HistoryQuery<Point[]> {
  const read = (): Promise<History<Point[]>> => readSeries(chain, { feed, since });
  return historyQuery(chain, ['series', feed, since], read, isIn(feed));
}
