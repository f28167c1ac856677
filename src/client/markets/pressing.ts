// The open pools that matter most now. Anyone can open hundreds that close soon, but not stake in them.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Pool } from '../generated/markets.ts';
import { wantedLedger } from '../indexer/freshness.ts';
import { PRESSING_SECONDS } from '../indexer/params.ts';
import { IndexerError, readIndexer } from '../indexer/request.ts';
import { readStakedAgenda } from './agenda.ts';
import { readPoolsById } from './reads.ts';

/** More than are shown, since some close while a page is open. Each is 3 kB of a first visit. */
const CANDIDATES = 5;
/** While fewer pools than this are open, the ledger gives them all at once. */
const SOONEST = 12;
/** How far a browser looks without the indexer: past at least 500 pools. */
const MAX_PAGES = 10;

/** The open ones, by their pot over their time left. Empty ones count only when all are. */
export function mostPressing<Each extends Pool>(pools: Each[], now: bigint): Each[] {
  const open = pools.filter(({ phase, end_time }) => phase === 'Open' && end_time > now);
  const staked = open.filter(({ total_stake }) => total_stake > 0n);
  const wait = ({ end_time }: Pool): bigint => end_time - now + BigInt(PRESSING_SECONDS);
  return (staked.length > 0 ? staked : open).sort(
    (a, b) =>
      Number(b.total_stake * wait(a) - a.total_stake * wait(b)) || Number(wait(a) - wait(b)),
  );
}

/** One request, unless more pools are open than it returns. */
async function readFromLedger(
  chain: Chain,
  versioning: Promise<number>,
  hiding: Promise<ReadonlySet<bigint>>,
): Promise<Pool[]> {
  const soonest = await read(chain, chain.markets.get_upcoming_pools({ limit: SOONEST }));
  if (soonest.length < SOONEST) return soonest;
  const now = BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime);
  const staked = await readStakedAgenda(chain, await versioning, {
    tasks: ['Resolve', 'ReadPrice'],
    from: now,
    maxPages: MAX_PAGES,
  });
  const hidden = await hiding;
  const visible = staked.filter(({ pool_id }) => !hidden.has(pool_id));
  const pools = [...soonest, ...mostPressing(visible, now).slice(0, CANDIDATES)];
  return [...new Map(pools.map((pool) => [pool.pool_id, pool])).values()];
}

/** Undefined unless the indexer is up to date and names a pool. */
async function readFromIndexer(chain: Chain): Promise<Pool[] | undefined> {
  try {
    const wanted = wantedLedger(chain.config) ?? 0;
    const asked = { status: 'Active', sort: 'pressing', limit: CANDIDATES } as const;
    const { data, sync } = await readIndexer(chain, 'pools', asked);
    if (sync.isBehind || sync.ledger < wanted || data.items.length === 0) return undefined;
    return await readPoolsById(
      chain,
      data.items.map(({ id }) => id),
    );
  } catch (error) {
    if (error instanceof IndexerError) return undefined;
    throw error;
  }
}

/** Candidates for `mostPressing`. */
export async function readPressingPools(
  chain: Chain,
  versioning: Promise<number>,
  hiding: Promise<ReadonlySet<bigint>>,
): Promise<Pool[]> {
  const [pools, hidden] = await Promise.all([
    readFromIndexer(chain).then((named) => named ?? readFromLedger(chain, versioning, hiding)),
    hiding,
    versioning,
  ]);
  return pools.filter(({ pool_id }) => !hidden.has(pool_id));
}
