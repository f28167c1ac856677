import { read } from '#client/calls/read.ts';
import type { Pool } from '#client/generated/markets.ts';
import { createPoolIntent, stakeIntent } from '#client/markets/intents.ts';
import { marketParams } from '#client/markets/params.ts';
import { assetSymbol } from '#client/prices/format.ts';
import { postPriceIntent } from '#client/prices/intents.ts';
import { type Pair, readPair } from '#client/prices/pairs.ts';
import { nextPeriodStart, writeQuestion } from '#client/prices/rules.ts';
import { xlm } from '#client/tokens/tokens.ts';
import { simulatedPrice } from '#services/keeper/sources/simulated.ts';
import { parsePrice } from '#services/keeper/sources/source.ts';
import type { Demo } from './demo.ts';

const HISTORY_PERIODS = 8;
const STROOPS_PER_XLM = 10_000_000n;

function priceAt({ config }: Demo, pair: Pair, time: bigint): bigint {
  return parsePrice(simulatedPrice(assetSymbol(config, pair.asset), time), pair.decimals);
}

/** A pool on a round number near the price, with stakes in XLM on No and on Yes. */
async function openPool(
  demo: Demo,
  pair: Pair,
  { readsIn, stakes }: { readsIn: bigint; stakes: [no: bigint, yes: bigint] },
): Promise<Pool> {
  const { chain, config, accounts } = demo;
  const now = await demo.now();
  const price = priceAt(demo, pair, now);
  const step = 10n ** BigInt(String(price).length - 3);
  const rule = {
    feed: pair.address,
    asset: pair.asset,
    threshold: (price / step) * step,
    observe_at: nextPeriodStart(now + readsIn, pair.epoch_interval),
  };
  const params = marketParams({
    description: writeQuestion(config, rule, pair),
    end_time: now + readsIn / 2n,
    token: config.tokens.XLM,
    category: 'crypto',
    tags: [assetSymbol(config, pair.asset).toLowerCase(), 'price'],
    resolver: { tag: 'Price', values: [rule] },
  });
  const creator = accounts.user3;
  const pool_id = await demo.send(
    creator,
    createPoolIntent(chain, { creator: creator.address, params }),
  );
  const pool = await read(chain, chain.markets.get_pool({ pool_id }));
  for (const [outcome, staker] of [accounts.user2, accounts.user1].entries()) {
    const amount = (stakes[outcome] ?? 0n) * STROOPS_PER_XLM;
    const stake = { user: staker.address, pool, token: xlm(chain), outcome, amount };
    await demo.send(staker, stakeIntent(chain, stake));
  }
  return pool;
}

/** A short history of each pair, a pool that its feed has resolved, and two that are open. */
export async function seedPrices(demo: Demo): Promise<void> {
  const { chain, config } = demo;
  const { relayer } = demo.accounts;
  const btc = await readPair(chain, config.oracles.BTC_USDT);
  const lumens = await readPair(chain, config.oracles.XLM_USDT);
  const { pool_id } = await openPool(demo, btc, { readsIn: 1800n, stakes: [90n, 140n] });
  for (let period = 0; period < HISTORY_PERIODS; period++) {
    const now = await demo.now();
    const start = nextPeriodStart(now + 1n, btc.epoch_interval);
    await demo.skipTime(Number(start - now));
    for (const pair of [btc, lumens]) {
      const value = priceAt(demo, pair, start);
      await demo.send(relayer, postPriceIntent(pair, { relayer: relayer.address, value }));
    }
  }
  await demo.send(relayer, chain.markets.resolve_by_oracle({ pool_id }));
  await openPool(demo, lumens, { readsIn: 5n * 86_400n, stakes: [210n, 160n] });
  await openPool(demo, btc, { readsIn: 6000n, stakes: [120n, 180n] });
}
