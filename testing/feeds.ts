// Feeds and price pools for tests.
import { randomUUID } from 'node:crypto';
import { readWasm } from '#cli/package-files.ts';
import { Role } from '#client/access/roles.ts';
import { createContractCall } from '#client/deploy/creation.ts';
import { type EpochData, oracleSpec } from '#client/generated/oracle.ts';
import { type PoolDraft, marketParams } from '#client/markets/params.ts';
import { feedOf } from '#client/prices/feeds.ts';
import { oracleAt, readPair } from '#client/prices/pairs.ts';
import { nextPeriodStart, writeQuestion } from '#client/prices/rules.ts';
import type { World } from './world.ts';

type OracleArgs = Parameters<typeof oracleSpec.functions.__constructor.encodeArgs>[0];

/** A new, listed instance of the oracle, which the config does not name. */
export async function deployFeed(
  world: World,
  changes: Partial<OracleArgs> = {},
  wasm: Uint8Array = readWasm('oracle'),
): Promise<string> {
  const { admin, relayer } = world.accounts;
  const args = oracleSpec.functions.__constructor.encodeArgs({
    access: world.chain.access.address,
    relayer: relayer.address,
    pair_name: 'BTC_USDT',
    asset: { tag: 'Other', values: ['BTC'] },
    base: { tag: 'Other', values: ['USDT'] },
    decimals: 8,
    epoch_interval: 600,
    ...changes,
  });
  const origin = { deployer: admin.address, label: randomUUID() };
  const { result: feed } = await world.send(admin, createContractCall(origin, wasm, args));
  await world.send(
    admin,
    world.chain.access.assign_role({ admin: admin.address, user: feed, role: Role.Feed }),
  );
  return feed;
}

export async function postPrice(world: World, feed: string, value: bigint): Promise<EpochData> {
  const { relayer } = world.accounts;
  const call = oracleAt(feed).set_epoch_data({ caller: relayer.address, value });
  return (await world.send(relayer, call)).result;
}

/** Skips to the start of the next period of `seconds`, and returns that time. */
export async function skipToPeriod(world: World, seconds = 600): Promise<bigint> {
  const start = nextPeriodStart((await world.now()) + 1n, seconds);
  await world.skipTo(start);
  return start;
}

interface PricePoolOptions extends Partial<PoolDraft> {
  feed: string;
  threshold: bigint;
  /** By default the first period that starts an hour from now; staking closes a second earlier. */
  observeAt?: bigint;
}

export async function createPricePool(
  world: World,
  { feed, threshold, observeAt, ...draft }: PricePoolOptions,
): Promise<{ pool_id: bigint; observeAt: bigint }> {
  const pair = await readPair(world.chain, feed);
  const observe_at = observeAt ?? nextPeriodStart((await world.now()) + 3600n, pair.epoch_interval);
  const rule = { feed, asset: pair.asset, threshold, observe_at };
  const params = marketParams({
    description: writeQuestion(world.config, rule, feedOf(pair)),
    end_time: observe_at - 1n,
    token: world.tokens.XLM,
    resolver: { tag: 'Price', values: [rule] },
    ...draft,
  });
  const creator = world.accounts.user3;
  const call = world.chain.markets.create_market({ creator: creator.address, params });
  return { pool_id: (await world.send(creator, call)).result, observeAt: observe_at };
}

/** The keeper leaves an empty pool alone, so this one has a stake on outcome 1. */
export async function createStakedPricePool(
  world: World,
  { amount = 100n, ...options }: PricePoolOptions & { amount?: bigint },
): ReturnType<typeof createPricePool> {
  const pool = await createPricePool(world, options);
  const { user3 } = world.accounts;
  const stake = { user: user3.address, pool_id: pool.pool_id, outcome: 1, amount };
  await world.send(user3, world.chain.markets.place_prediction(stake));
  return pool;
}
