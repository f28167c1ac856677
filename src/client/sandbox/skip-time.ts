import type { Chain } from '../chain.ts';
import { readAccount } from '../ledger/accounts.ts';
import { type Pair, readPair } from '../prices/pairs.ts';
import { type PricePool, readOpenPricePools } from '../prices/rules.ts';
import { sleep } from '../sleep.ts';

const POLL_MS = 200;
/** A relayer that sends nothing for this long has no keeper behind it. */
const PATIENCE_MS = 15_000;

/** A time at which pools read their price from one of our own pairs. */
interface Stop {
  time: bigint;
  pair: Pair;
}

/**
 * Skips sandbox time without costing price pools their result. A period that is jumped over never
 * gets a price, so this halts at each observation time on the way until the keeper has resolved its
 * pools. When no keeper does, it halts no more for that relayer.
 */
export async function skipTimeWithStops(
  chain: Chain,
  seconds: number,
  advance: (seconds: number) => Promise<void>,
  patienceMs: number = PATIENCE_MS,
): Promise<void> {
  const readNow = async (): Promise<bigint> =>
    BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime);
  const advanceTo = async (time: bigint): Promise<void> => {
    const ahead = time - (await readNow());
    if (ahead > 0n) await advance(Number(ahead));
  };
  const now = await readNow();
  const end = now + BigInt(seconds);
  const idleRelayers = new Set<string>();
  for (const stop of await readStops(chain, now, end)) {
    if (idleRelayers.has(stop.pair.relayer)) continue;
    await advanceTo(stop.time);
    if (!(await waitForKeeper(chain, stop, patienceMs))) idleRelayers.add(stop.pair.relayer);
  }
  await advanceTo(end);
}

/** The keeper leaves an empty pool alone, so there is no waiting for one. */
async function readStakedPricePools(
  chain: Chain,
  range: { from?: bigint; to: bigint },
): Promise<PricePool[]> {
  return (await readOpenPricePools(chain, range)).filter(({ pool }) => pool.total_stake > 0n);
}

/** Earliest first. A time just past counts too, until its period is over. */
async function readStops(chain: Chain, now: bigint, end: bigint): Promise<Stop[]> {
  const [pools, ...pairs] = await Promise.all([
    readStakedPricePools(chain, { to: end }),
    ...Object.values(chain.config.oracles).map((address) => readPair(chain, address)),
  ]);
  return pairs
    .flatMap((pair) => {
      const lastMissed = now - BigInt(pair.epoch_interval);
      const times = pools
        .filter(({ rule }) => rule.feed === pair.address && rule.observe_at > lastMissed)
        .map(({ rule }) => rule.observe_at);
      return [...new Set(times)].map((time) => ({ time, pair }));
    })
    .sort((a, b) => Number(a.time - b.time));
}

/** A keeper may have prices, rent and other pools to see to first, so each of its sends buys time. */
async function waitForKeeper(
  chain: Chain,
  { time, pair }: Stop,
  patienceMs: number,
): Promise<boolean> {
  let last: { sequence?: bigint; seenAt: number } = { seenAt: performance.now() };
  while (performance.now() - last.seenAt < patienceMs) {
    const [pools, { account }] = await Promise.all([
      readStakedPricePools(chain, { from: time, to: time }),
      readAccount(chain, pair.relayer),
    ]);
    if (!pools.some(({ rule }) => rule.feed === pair.address)) return true;
    if (account?.sequence !== last.sequence) {
      last = { sequence: account?.sequence, seenAt: performance.now() };
    }
    await sleep(POLL_MS);
  }
  return false;
}
