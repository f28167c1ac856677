// What a gap leaves wrong and the contracts still know: settings, creators, pools and totals, and
// the holdings and commitments that the index has heard of. History they cannot give.
import { readHidden } from '#client/access/hiding.ts';
import type { Call } from '#client/calls/contract.ts';
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { readWords } from '#client/markets/shown.ts';
import type { Database } from '#services/sqlite/database.ts';
import { RPC_PATIENCE } from '../following/source.ts';
import { adoptCommitment } from '../tables/commitments.ts';
import { adoptCreator } from '../tables/creators.ts';
import { adoptHidden } from '../tables/hidden.ts';
import { setHolding } from '../tables/holdings.ts';
import { addFlow, setTotal } from '../tables/money.ts';
import { adoptPool } from '../tables/pool-rows.ts';
import { readSetting, saveSetting } from '../tables/settings.ts';
import { indexTerms } from '../tables/terms.ts';

/** One read and its write. It may be run again after a failure. */
export type Step = () => Promise<void>;

interface StateOptions {
  config: Config;
  db: Database;
  readThrough: (ledger: number) => Promise<void>;
}

interface Holding {
  seq: number;
  creator: string;
  holder: string;
}

const PAGE_SIZE = 50;

export function* stateSteps({ config, db, readThrough }: StateOptions): Generator<Step, undefined> {
  // A connection of its own, which takes no answer older than its last, and so knows each one's ledger.
  const chain = createChain(config, RPC_PATIENCE);
  const { keys, markets, commitments } = chain;

  /** Leaves the index at the answer's ledger, so that no event counts twice or is overwritten. */
  async function readNow<T>(call: Call<T>): Promise<T> {
    const answer = await read(chain, call);
    await readThrough(chain.rpc.progress.latest);
    return answer;
  }
  const write = (work: () => void): void =>
    db.transaction(() => {
      work();
      indexTerms(db);
    });
  const step =
    <T>(call: Call<T>, adopt: (answer: T) => void): Step =>
    async () => {
      const answer = await readNow(call);
      write(() => adopt(answer));
    };

  let keysToken = '';
  yield step(keys.get_overview(), ({ config: { token, key_price }, totals }) => {
    keysToken = token;
    if (key_price !== undefined) saveSetting(db, 'keyPrice', key_price);
    setTotal(db, 'keyVolume', token, totals.volume);
    setTotal(db, 'keyReserves', token, totals.reserves);
  });
  yield step(markets.get_dashboard_statistics(), ({ platform_stats, total_value_locked }) => {
    const token = readSetting(db, 'baseToken') ?? '';
    setTotal(db, 'poolVolume', token, platform_stats.total_volume);
    setTotal(db, 'poolFees', token, platform_stats.total_fees_collected);
    setTotal(db, 'poolsLocked', token, total_value_locked);
  });
  // Before anything is listed. Later events of hiding can only repeat what this finds.
  yield async () => {
    const hidden = await readHidden(chain);
    write(() => adoptHidden(db, hidden));
  };

  for (let cursor = 0, count = 1; cursor < count; cursor += PAGE_SIZE) {
    yield step(keys.get_creators({ cursor, limit: PAGE_SIZE }), ({ items, total_count }) => {
      count = total_count;
      for (const creator of items.toReversed()) adoptCreator(db, creator);
    });
  }

  for (let cursor = 0, count = 1; cursor < count; cursor += PAGE_SIZE) {
    yield async () => {
      const { items, total_count } = await readNow(markets.get_pools({ cursor, limit: PAGE_SIZE }));
      const pools = await Promise.all(
        items.map(async (pool) => ({ ...pool, ...(await readWords(chain, pool)) })),
      );
      count = total_count;
      write(() => pools.forEach((pool) => adoptPool(db, pool)));
    };
  }

  const nextActive = `SELECT seq, id FROM commitments
    WHERE status = 'active' AND seq > ? ORDER BY seq LIMIT ${PAGE_SIZE}`;
  for (let rows = db.all<{ seq: number; id: string }>(nextActive, [0]); rows.length > 0;) {
    yield step(commitments.get_commitments({ commitment_ids: rows.map(({ id }) => id) }), (all) =>
      all.forEach((commitment) => adoptCommitment(db, commitment)),
    );
    rows = db.all(nextActive, [rows.at(-1)?.seq]);
  }

  const nextHolding = `SELECT seq, address AS creator, holder FROM holdings CROSS JOIN creators ON seq = holdings.creator
    WHERE (holdings.creator, holder) > (?, ?) AND +seq IN doubted_creators ORDER BY holdings.creator, holder`;
  for (let row = db.find<Holding>(nextHolding, [0, '']); row;) {
    const { seq, creator, holder } = row;
    yield step(keys.get_holding({ creator, wallet: holder }), ({ key_count, cost }) => {
      const invested = setHolding(db, creator, holder, key_count, () => cost);
      addFlow(db, [holder, keysToken, 'keys'], { invested });
    });
    row = db.find(nextHolding, [seq, holder]);
  }
  db.exec('DELETE FROM doubted_creators');
}
