import type { Chain } from '../chain.ts';
import { sleep } from '../sleep.ts';
import { ownPairName } from './pairs.ts';
import { readOpenPricePools } from './rules.ts';

const POLL_MS = 200;
const PATIENCE_MS = 15_000;

/**
 * Skips sandbox time without costing price pools their result. A period that is jumped over never
 * gets a price, so this halts at each observation time on the way until the keeper has resolved its
 * pools. When no keeper does, it halts no more.
 */
export async function skipTimeWithStops(
  chain: Chain,
  seconds: number,
  advance: (seconds: number) => Promise<void>,
): Promise<void> {
  const readNow = async (): Promise<bigint> =>
    BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime);
  const advanceTo = async (time: bigint): Promise<void> => {
    const ahead = time - (await readNow());
    if (ahead > 0n) await advance(Number(ahead));
  };
  const from = await readNow();
  const to = from + BigInt(seconds);
  for (const stop of await readObservationTimes(chain, from, to)) {
    await advanceTo(stop);
    if (!(await waitForKeeper(chain, stop))) break;
  }
  await advanceTo(to);
}

async function readObservationTimes(chain: Chain, from: bigint, to: bigint): Promise<bigint[]> {
  const times = (await readOpenPricePools(chain, { from, to }))
    .filter(({ rule }) => ownPairName(chain.config, rule.feed))
    .map(({ rule }) => rule.observe_at);
  return [...new Set(times)].sort((a, b) => Number(a - b));
}

async function waitForKeeper(chain: Chain, time: bigint): Promise<boolean> {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    if ((await readObservationTimes(chain, time, time)).length === 0) return true;
    await sleep(POLL_MS);
  }
  return false;
}
