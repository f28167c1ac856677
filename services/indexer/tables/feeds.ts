// Each feed numbers its events from 0, so a page or a chart costs the same however long it grows.
import { feedsOf, hasSeries, poolOf, samplePositions, valuesOf } from '#client/indexer/feeds.ts';
import { DEFAULT_PAGE_SIZE, type Params } from '#client/indexer/params.ts';
import type { Point, Reply } from '#client/indexer/replies.ts';
import type { Database } from '#services/sqlite/database.ts';
import { eventColumns, type EventRow, type NumberedEvent, toRawEvent } from '../store/events.ts';
import { readProgress } from '../store/progress.ts';
import type { Wire } from './select.ts';

interface FeedRow {
  id: number;
  size: number;
}

function findFeed(db: Database, name: string): FeedRow | undefined {
  return db.find('SELECT id, size FROM feeds WHERE name = ?', [name]);
}

/** Takes a batch, so that each feed is looked up and written once for all of it. */
export function addToFeeds(db: Database, events: NumberedEvent[]): void {
  const additions = events.flatMap(([seq, event]) =>
    feedsOf(event).map((name) => ({ name, seq, event })),
  );
  const sql = 'SELECT coalesce(max(feed), 0) AS last FROM feed_items';
  let { last } = db.get<{ last: number }>(sql);
  for (const [name, items] of Map.groupBy(additions, (each) => each.name)) {
    const feed = findFeed(db, name) ?? { id: ++last, size: 0 };
    const isChart = hasSeries(name);
    for (const { seq, event } of items) {
      const point = isChart ? valuesOf(event).join() : null;
      const item = [feed.id, feed.size++, seq, event.time, poolOf(event), point];
      db.run('INSERT INTO feed_items VALUES (?, ?, ?, ?, ?, ?)', item);
    }
    const row = [name, feed.id, feed.size];
    db.run('INSERT INTO feeds VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET size = ?3', row);
  }
}

export function queryEvents(db: Database, params: Params['events']): Reply<'events'> {
  const { order = 'newest', offset = 0, limit = DEFAULT_PAGE_SIZE } = params;
  const feed = findFeed(db, params.feed);
  if (!feed) return { items: [], total: 0 };
  const first = order === 'oldest' ? offset : feed.size - offset - limit;
  const rows = db.all<EventRow & { question: string | null }>(
    `SELECT ${eventColumns}, pools.question FROM feed_items
       JOIN events ON events.seq = feed_items.event
       LEFT JOIN pools ON pools.id = feed_items.pool AND is_shown
     WHERE feed = ? AND position >= ? AND position < ? ORDER BY position`,
    [feed.id, first, first + limit],
  );
  if (order === 'newest') rows.reverse();
  return {
    items: rows.map((row) => ({ ...toRawEvent(row), question: row.question })),
    total: feed.size,
  };
}

/** A binary search, since times never fall along a feed. */
function firstPositionSince(db: Database, { id, size }: FeedRow, since: number): number {
  let [low, high] = [0, size];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const sql = 'SELECT time FROM feed_items WHERE feed = ? AND position = ?';
    if (db.get<{ time: number }>(sql, [id, middle]).time >= since) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An even sample of the feed's points, from position `first` on. */
function samplePoints(db: Database, feed: FeedRow, first: number, most?: number): Wire<Point>[] {
  const positions = samplePositions(feed.size - first, most).map((index) => first + index);
  const rows = db.all<{ time: number; point: string }>(
    `SELECT time, point FROM feed_items
     WHERE feed = ? AND position IN (SELECT value FROM json_each(?)) ORDER BY position`,
    [feed.id, JSON.stringify(positions)],
  );
  return rows.map(({ time, point }) => ({ time, values: point.split(',') }));
}

export function querySeries(db: Database, params: Params['series']): Wire<Reply<'series'>> {
  const feed = findFeed(db, params.feed);
  return feed ? samplePoints(db, feed, firstPositionSince(db, feed, params.since ?? 0)) : [];
}

const TREND_SECONDS = 7 * 86_400;
const TREND_POINTS = 20;

export function queryTrends(db: Database, { creators }: Params['trends']): Wire<Reply<'trends'>> {
  const since = readProgress(db).time - TREND_SECONDS;
  return creators.map((creator) => {
    const feed = findFeed(db, `trades/${creator}`);
    if (!feed) return { creator, prices: [] };
    // The trade before the week set the price that it began with.
    const first = Math.max(0, firstPositionSince(db, feed, since) - 1);
    const points = samplePoints(db, feed, first, TREND_POINTS);
    return { creator, prices: points.flatMap(({ values }) => values) };
  });
}
