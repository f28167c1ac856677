// The open pools that matter most now. Anyone can open hundreds that close soon, but not stake in them.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Pool } from '../generated/markets.ts';
import { PRESSING_SECONDS } from '../indexer/params.ts';
import { IndexerError, readIndexer } from '../indexer/request.ts';
import { readStakedAgenda } from './agenda.ts';
import { readPoolsById } from './reads.ts';

/** More than are shown, since some close while a page is open. */
const CANDIDATES = 12;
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

async function readFromLedger(
  chain: Chain,
  version: number,
  hidden: ReadonlySet<bigint>,
): Promise<Pool[]> {
  const now = BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime);
  const pools = await readStakedAgenda(chain, version, {
    tasks: ['Resolve', 'ReadPrice'],
    from: now,
    maxPages: MAX_PAGES,
  });
  const visible = pools.filter(({ pool_id }) => !hidden.has(pool_id));
  return mostPressing(visible, now).slice(0, CANDIDATES);
}

async function readFromIndexer(chain: Chain): Promise<Pool[] | undefined> {
  try {
    const asked = { status: 'Active', sort: 'pressing', limit: CANDIDATES } as const;
    const { data } = await readIndexer(chain, 'pools', asked);
    return await readPoolsById(
      chain,
      data.items.map(({ id }) => id),
    );
  } catch (error) {
    if (error instanceof IndexerError) return undefined;
    throw error;
  }
}

/** Candidates for `mostPressing`. One request, unless more pools are open than it returns. */
export async function readPressingPools(
  chain: Chain,
  versioning: Promise<number>,
  hiding: Promise<ReadonlySet<bigint>>,
): Promise<Pool[]> {
  const [soonest, version, hidden] = await Promise.all([
    read(chain, chain.markets.get_upcoming_pools({ limit: CANDIDATES })),
    versioning,
    hiding,
  ]);
  const others =
    soonest.length < CANDIDATES
      ? []
      : ((await readFromIndexer(chain)) ?? (await readFromLedger(chain, version, hidden)));
  const byId = new Map([...soonest, ...others].map((pool) => [pool.pool_id, pool]));
  return [...byId.values()].filter(({ pool_id }) => !hidden.has(pool_id));
}
