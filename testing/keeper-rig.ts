import { afterAll, afterEach, vi } from 'vitest';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import { type Keeper, type KeeperOptions, startKeeper } from '#services/keeper/keeper.ts';
import { createLogger } from '#services/logger.ts';
import { type ExchangeStandIns, startExchangeStandIns } from './exchange-stand-ins.ts';
import { type FaultProxy, startFaultProxy } from './fault-proxy.ts';
import { type RunningWorld, startWorld } from './world.ts';

const QUOTE = '150000.25';
/** What the stand-ins quote until a test changes it, in an oracle's 8 decimals. */
export const QUOTED_PRICE = 15_000_025_000_000n;

export interface KeeperRig {
  /** Its clock moves only when a test skips time. */
  world: RunningWorld;
  /** Between the keepers and the sandbox. */
  proxy: FaultProxy;
  exchanges: ExchangeStandIns;
  /** What this test's keepers have logged. */
  log: { level: string; msg: string }[];
  /** A keeper that shares no memory with any other. It is stopped when the test ends. */
  start(options?: Partial<KeeperOptions> & { config?: Partial<Config> }): Keeper;
  /** The prices on record for the BTC pair, from the period that starts at `since`, oldest first. */
  pricesSince(since: bigint): Promise<{ price: bigint; timestamp: bigint }[]>;
}

export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 60_000, interval: 50 });
}

/** One sandbox for the file; each test starts with no keeper and no fault. */
export async function useKeeperRig(): Promise<KeeperRig> {
  const world = await startWorld({ now: () => 1_800_000_000_000 });
  const proxy = await startFaultProxy(world.config.rpcUrl);
  const exchanges = await startExchangeStandIns(QUOTE);
  const { coinbase, kraken, apiNinjas } = exchanges.sources;
  const keepers: Keeper[] = [];
  const log: KeeperRig['log'] = [];
  const destination = { write: (line: string) => log.push(JSON.parse(line)) };

  afterEach(async () => {
    proxy.inject();
    exchanges.answerAll(QUOTE);
    await Promise.all(keepers.splice(0).map((keeper) => keeper.stop()));
    log.length = 0;
  });
  afterAll(() => Promise.all([proxy.stop(), exchanges.close(), world.stop()]));

  return {
    world,
    proxy,
    exchanges,
    log,
    start({ config, ...options } = {}) {
      const keeper = startKeeper({
        chain: createChain(
          { ...world.config, rpcUrl: proxy.url, ...config },
          { retryDelaysMs: [], holdUpMs: 500 },
        ),
        signer: world.accounts.relayer,
        sources: [coinbase, kraken, apiNinjas],
        logger: createLogger({ name: 'keeper', destination }),
        ...options,
      });
      keepers.push(keeper);
      return keeper;
    },
    async pricesSince(since) {
      const feed = oracleAt(world.config.oracles.BTC_USDT);
      const { asset } = await world.read(feed.get_pair_info());
      const records = await world.read(feed.prices({ asset, records: 50 }));
      return (records ?? []).filter(({ timestamp }) => timestamp >= since).reverse();
    },
  };
}
