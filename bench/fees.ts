// What a newcomer pays, beside the floor contract. Exits with 1 when a figure misses its target.
import { readWasm } from '#cli/package-files.ts';
import { bind, type Call } from '#client/calls/contract.ts';
import { createContractCall, uploadCall } from '#client/deploy/creation.ts';
import { formatAmount } from '#client/tokens/amounts.ts';
import type { Confirmed } from '#client/transactions/execute.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { floorSpec } from '#testing/generated/floor.ts';
import { startWorld } from '#testing/world.ts';
import { buyCall, commitCall, createPoolCall, stakeCall, XLM } from './calls.ts';
import { fitInLedger } from './ledger-share.ts';
import { formatNumber, judged, MISSED, table } from './report.ts';

const DAY = 86_400n;
/** New entries live 120 days, and a write extends one that has under 30 left. */
const IDLE_DAYS = 119n;
const MIN_STAKES_IN_A_LEDGER = 100;

const world = await startWorld();
const { admin, user1: creator, user2: regular } = world.accounts;

async function deployFloor(): Promise<string> {
  const wasm = readWasm('floor');
  await world.send(admin, uploadCall(wasm));
  const origin = { deployer: admin.address, label: 'floor' };
  return (await world.send(admin, createContractCall(origin, wasm, []))).result;
}

async function createPool(description: string): Promise<bigint> {
  const draft = { description, category: 'weather', end_time: (await world.now()) + 365n * DAY };
  return (await world.send(creator, createPoolCall(world, creator, draft))).result;
}

const floor = bind(floorSpec, await deployFloor());
const pool = await createPool('Will it rain in the harbour on Saturday?');
const otherPool = await createPool('Will it snow in the hills on Sunday?');
const launch = { creator: creator.address, handle: 'lighthouse' };
await world.send(creator, world.chain.keys.register_creator(launch));

async function pay(user: Signer) {
  const send = (call: Call<unknown>): Promise<Confirmed<unknown>> => world.send(user, call);
  const deposit = floor.donate({ user: user.address, token: world.tokens.XLM, amount: 5n * XLM });
  return {
    floorFirst: await send(deposit),
    floorAgain: await send(deposit),
    firstStake: await send(stakeCall(world, user, pool, 1)),
    otherStake: await send(stakeCall(world, user, otherPool, 1)),
    stakeAgain: await send(stakeCall(world, user, pool, 1)),
    firstBuy: await send(buyCall(world, user, creator.address)),
    firstCommitment: await send(commitCall(world, user)),
  };
}

// The very first user of a contract also pays for what all share, such as its balance.
await pay(regular);
const newcomer = await world.newAccount();
const paid = await pay(newcomer);
await world.skip(IDLE_DAYS * DAY);
const afterIdling = await world.send(newcomer, stakeCall(world, newcomer, pool, 1));
await world.stop();

const xlm = (stroops: bigint): string =>
  formatAmount(stroops, 7, { locale: 'en-US', minFractionDigits: 4 });

function feeRow(
  name: string,
  { feeCharged: ours }: Confirmed<unknown>,
  { feeCharged: least }: Confirmed<unknown>,
  target: bigint,
): string[] {
  const multiple = formatNumber(Number(ours) / Number(least), 1);
  return [name, xlm(target), judged(xlm(ours), ours <= target), xlm(least), multiple];
}

const { floorFirst, floorAgain } = paid;
const stakes = fitInLedger(paid.firstStake.record.envelope);
const deposits = fitInLedger(floorFirst.record.envelope);
const report = `${table(
  ['Fee, XLM', 'Target', 'Measured', 'Floor', '× floor'],
  [
    feeRow('First stake', paid.firstStake, floorFirst, 900_000n),
    feeRow('Stake in another pool', paid.otherStake, floorFirst, 500_000n),
    feeRow('Stake again', paid.stakeAgain, floorAgain, 40_000n),
    [`Stake again, after ${IDLE_DAYS} idle days`, '', xlm(afterIdling.feeCharged), '', ''],
    feeRow('First buy', paid.firstBuy, floorFirst, 850_000n),
    feeRow('First commitment', paid.firstCommitment, floorFirst, 1_180_000n),
  ],
)}

${table(
  ['In one mainnet ledger', 'Target', 'Fit', 'Limited by'],
  [
    [
      'First stakes',
      String(MIN_STAKES_IN_A_LEDGER),
      judged(String(stakes.count), stakes.count >= MIN_STAKES_IN_A_LEDGER),
      stakes.limitedBy,
    ],
    ['First deposits in the floor', '', String(deposits.count), deposits.limitedBy],
  ],
)}`;
console.log(report);
if (report.includes(MISSED)) process.exitCode = 1;
