// Lists of events and the charts drawn from them: from the indexer, else from RPC's recent ledgers.
import type { Chain } from '../chain.ts';
import { type ChainEvent, decodeEvent } from '../events/decode.ts';
import { readWords } from '../markets/shown.ts';
import { type Feed, feedsOf, poolOf, samplePositions, valuesOf } from './feeds.ts';
import { DEFAULT_PAGE_SIZE, type Params } from './params.ts';
import { readRecentEvents } from './recent-events.ts';
import type { Page, Point, Sync } from './replies.ts';
import { type Indexed, IndexerError, readIndexer } from './request.ts';

export type History<T> =
  | (Indexed<T> & { indexerError?: undefined })
  /** Recent events only, because the indexer could not be used. */
  | { data: T; sync: Pick<Sync, 'isBehind' | 'hasGap'>; indexerError: IndexerError };

/** `question` is that of the pool the event is about, where it is known. */
export type FeedEvent = ChainEvent & { question: string | undefined };

export async function readEvents(
  chain: Chain,
  params: Params['events'],
): Promise<History<Page<FeedEvent>>> {
  try {
    const { data, sync } = await readIndexer(chain, 'events', params);
    const items = data.items.map((event) => ({
      ...decodeEvent(chain, event),
      question: event.question ?? undefined,
    }));
    return { data: { items, total: data.total }, sync };
  } catch (error) {
    const { feed, order = 'newest', offset = 0, limit = DEFAULT_PAGE_SIZE } = params;
    return fromRecentEvents(chain, feed, error, (events) => ({
      items: (order === 'newest' ? events.toReversed() : events).slice(offset, offset + limit),
      total: events.length,
    }));
  }
}

/** Oldest first. Several points may share a time. */
export async function readSeries(
  chain: Chain,
  params: Params['series'],
): Promise<History<Point[]>> {
  try {
    return await readIndexer(chain, 'series', params);
  } catch (error) {
    return fromRecentEvents(chain, params.feed, error, (events) => {
      const inRange = events.filter(({ time }) => time >= (params.since ?? 0));
      const sample = samplePositions(inRange.length).flatMap((index) => inRange[index] ?? []);
      return sample.map((event) => ({ time: event.time, values: valuesOf(event) }));
    });
  }
}

async function fromRecentEvents<T>(
  chain: Chain,
  feed: Feed,
  indexerError: unknown,
  select: (events: FeedEvent[]) => T,
): Promise<History<T>> {
  if (!(indexerError instanceof IndexerError) || indexerError.reason === 'refused')
    throw indexerError;
  const { events, isCaughtUp, isCut } = await readRecentEvents(chain);
  const inFeed = events.filter((event) => feedsOf(event).includes(feed));
  const poolIds = new Set(inFeed.map(poolOf));
  const questions = new Map<bigint | undefined, string>();
  for (const { name, data } of events) {
    if (name === 'PoolCreatedEvent' && poolIds.has(data.pool_id)) {
      questions.set(data.pool_id, (await readWords(chain, data)).description);
    }
  }
  const named = inFeed.map((event) => ({ ...event, question: questions.get(poolOf(event)) }));
  return { data: select(named), sync: { isBehind: !isCaughtUp, hasGap: isCut }, indexerError };
}
