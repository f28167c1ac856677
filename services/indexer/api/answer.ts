import type { Config } from '#client/config.ts';
import type { Params } from '#client/indexer/params.ts';
import type { Endpoint, Reply } from '#client/indexer/replies.ts';
import { sleep } from '#client/sleep.ts';
import { refusal } from '#services/refusal.ts';
import type { Database } from '#services/sqlite/database.ts';
import { ledgerMsOf } from '../following/state.ts';
import type { Writer } from '../following/writer.ts';
import { readSync } from '../status.ts';
import { readProgress } from '../store/progress.ts';
import { queryCommitments } from '../tables/commitments.ts';
import { queryCreators } from '../tables/creator-search.ts';
import { queryEvents, querySeries, queryTrends } from '../tables/feeds.ts';
import { queryHolders } from '../tables/holdings.ts';
import { queryProfit, queryTotals } from '../tables/money.ts';
import { queryPools } from '../tables/pool-search.ts';
import { queryRankings } from '../tables/rankings.ts';
import type { Wire } from '../tables/select.ts';
import { parseQuery } from './params.ts';

/** Well inside the client's time-out. After it, the answer says that it is behind. */
const FRESH_WAIT_MS = 2000;

type Query<Name extends Endpoint> = (
  db: Database,
  params: Params[Name],
) => Reply<Name> | Wire<Reply<Name>>;

const queries: { [Name in Endpoint]: Query<Name> } = {
  creators: queryCreators,
  trends: queryTrends,
  holders: queryHolders,
  pools: queryPools,
  rankings: queryRankings,
  commitments: queryCommitments,
  profit: queryProfit,
  totals: queryTotals,
  events: queryEvents,
  series: querySeries,
};

async function refreshInTime(writer: Writer): Promise<boolean> {
  // While RPC fails, the next attempt may be many seconds away.
  if (writer.state.failure || writer.state.isReplaying) return false;
  const done = new AbortController();
  void writer.refresh().then(() => done.abort());
  await sleep(FRESH_WAIT_MS, done.signal);
  return done.signal.aborted;
}

export async function answer<Name extends Endpoint>(
  { writer, config }: { writer: Writer; config: Config },
  endpoint: Name,
  url: URL,
): Promise<Response> {
  const query = parseQuery(endpoint, url.searchParams);
  if ('problem' in query) return refusal(400, query.problem);
  const { db } = writer;
  const progress = db && readProgress(db);
  if (!db || !progress?.isBuilt) {
    return refusal(503, 'The indexer is converting its file.', { 'retry-after': '10' });
  }
  const { fresh, ledger = 0 } = query.params;
  const ledgerMs = ledgerMsOf(config);
  // Where ledgers close on demand, no length of time is too short for a change.
  const isFresh = fresh === 'true' || (ledgerMs === 0 && fresh === undefined);
  const isLate = (isFresh || progress.ledger < ledger) && !(await refreshInTime(writer));
  if (writer.state.isReset)
    return refusal(410, 'This history is of a network that has been reset.');

  const { data, sync } = db.snapshot(() => ({
    data: queries[endpoint](db, query.params),
    sync: readSync(db, writer.state, config),
  }));
  sync.isBehind ||= isLate || sync.ledger < ledger;
  const body = JSON.stringify({ data, sync }, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  // Shared caches only: a page asks again just when it knows of a change.
  const forOneLedger = `public, max-age=0, s-maxage=${Math.ceil(ledgerMs / 1000)}`;
  return new Response(body, {
    headers: {
      'content-type': 'application/json',
      'cache-control': isFresh || sync.isBehind ? 'no-store' : forOneLedger,
      'x-content-type-options': 'nosniff',
    },
  });
}
