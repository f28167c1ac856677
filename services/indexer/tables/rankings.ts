// Each user's record in each period, kept up to date so that a ranking never has to add up
// positions: a pool's results are added when it is decided, and taken out as it ages.
import { type Params, type Period, periods } from '#client/indexer/params.ts';
import type { Ranking, Reply } from '#client/indexer/replies.ts';
import { type Database, largestFirst } from '#services/sqlite/database.ts';
import { readProgress } from '../store/progress.ts';
import { type Condition, selectPage, type Wire } from './select.ts';
import { readTally } from './tallies.ts';

const DAY = 86_400;
const periodSeconds: Record<Period, number> = {
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  all: Infinity,
};

interface DecidedPool {
  id: number;
  in_base_token: number;
  winning_stake: string;
  winning_outcome: number;
  prize: string;
  decided_at: number;
}

function addResults(db: Database, pool: DecidedPool, within: Period[], sign: 1n | -1n): void {
  const winningStake = BigInt(pool.winning_stake);
  const positions = db.all<{ user: string; outcome: number; amount: string }>(
    'SELECT user, outcome, amount FROM positions WHERE pool = ?',
    [pool.id],
  );
  for (const { user, outcome, amount } of positions) {
    const wins = outcome === pool.winning_outcome ? 1n : 0n;
    const wagered = pool.in_base_token ? BigInt(amount) : 0n;
    const winnings = (wins * wagered * BigInt(pool.prize)) / winningStake;
    for (const period of within) {
      db.run(
        `INSERT INTO standings VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
           bets = bets + ?3, wins = wins + ?4,
           wagered = plus(wagered, ?5), winnings = plus(winnings, ?6)`,
        [period, user, sign, sign * wins, sign * wagered, sign * winnings],
      );
      if (sign > 0n) continue;
      db.run('DELETE FROM standings WHERE period = ? AND user = ? AND bets = 0', [period, user]);
    }
  }
}

/** For a pool that has just been decided. */
export function countResults(db: Database, poolId: bigint): void {
  const pool = db.get<DecidedPool>('SELECT * FROM pools WHERE id = ?', [poolId]);
  const age = readProgress(db).time - pool.decided_at;
  const within = periods.filter((period) => age < periodSeconds[period]);
  addResults(db, pool, within, 1n);
}

/** Takes out the pools that leave a period as the clock moves on. */
export function expireResults(db: Database, fromTime: number, toTime: number): void {
  for (const period of periods.filter((each) => each !== 'all')) {
    const expired = db.all<DecidedPool>(
      'SELECT * FROM pools WHERE decided_at > ? AND decided_at <= ?',
      [fromTime, toTime].map((time) => time - periodSeconds[period]),
    );
    for (const pool of expired) addResults(db, pool, [period], -1n);
  }
}

const orders = {
  winnings: { index: 'standings_by_winnings', by: `${largestFirst('winnings')}, user` },
  winRate: {
    index: 'standings_by_rate',
    by: `wins * 1.0 / bets DESC, bets DESC, ${largestFirst('winnings')}, user`,
  },
  // SQLite subtracts the two texts exactly within 64 bits, and as floats beyond.
  profit: { index: 'standings_by_profit', by: 'winnings - wagered DESC, user' },
};

export function queryRankings(db: Database, params: Params['rankings']): Wire<Reply<'rankings'>> {
  const { by = 'winnings', period = 'all', minBets, offset = 0 } = params;
  const where: Condition[] = [
    ['period = ?', period],
    ['bets >= ?', minBets],
  ];
  if (by === 'winnings') where.push(["winnings != '0'"]);
  const selection = {
    columns: 'user, bets, wins, wins * 10000 / bets AS winRateBps, wagered, winnings',
    from: `standings INDEXED BY ${orders[by].index}`,
    where,
    orderBy: orders[by].by,
    total:
      readTally(db, `standings/${period}/1`, minBets) +
      (by === 'winnings' ? 0 : readTally(db, `standings/${period}/0`, minBets)),
  };
  const { items, total } = selectPage<Omit<Wire<Ranking>, 'rank'>>(db, selection, params);
  return { items: items.map((item, index) => ({ rank: offset + index + 1, ...item })), total };
}
