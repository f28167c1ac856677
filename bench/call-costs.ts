// What each everyday call costs. A first call of its kind also pays the rent of new records.
import type { Call } from '#client/calls/contract.ts';
import { oracleAt } from '#client/prices/pairs.ts';
import { formatAmount } from '#client/tokens/amounts.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { skipToPeriod } from '#testing/feeds.ts';
import { buyCall, commitCall, stakeCall, winPool } from './calls.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatNumber, judged, table } from './report.ts';

const MAX_INSTRUCTIONS = 5_000_000;
const MAX_SPREAD_PERCENT = 10;

interface Cost {
  instructions: number;
  /** In stroops, after the refund. */
  fee: bigint;
}

type Costs = Map<string, Cost>;

async function measure({ world, busy }: Scene): Promise<Costs> {
  const { keys, markets } = world.chain;
  const account = await world.newAccount();
  const user = account.address;
  const costs: Costs = new Map();
  async function send(name: string, call: Call<unknown>, signer: Signer = account): Promise<void> {
    const prepared = await world.prepare(signer, call);
    const { feeCharged } = await world.submit(signer, prepared);
    costs.set(name, { instructions: prepared.instructions, fee: feeCharged });
  }

  const { creator, poolId } = busy;
  await send('Buy, first', buyCall(world, account, creator));
  await send('Buy, again', buyCall(world, account, creator));
  await send('Sale', keys.sell_keys({ creator, seller: user, quantity: 1, min_total: 0n }));
  await send('Stake, first', stakeCall(world, account, poolId, 1));
  await send('Stake, again', stakeCall(world, account, poolId, 1));
  const stake = async (call: Call<unknown>): Promise<void> => {
    await world.send(account, call);
  };
  const pool_id = await winPool(world, [{ address: user, send: stake }]);
  await send('Claim', markets.claim_winnings({ user, pool_id }));
  await send('Commitment, first', commitCall(world, account));

  await skipToPeriod(world);
  const { relayer } = world.accounts;
  const oracle = oracleAt(world.config.oracles.XLM_USDT);
  const { value } = await world.read(oracle.get_last_data_epoch());
  await send("Keeper's price", oracle.set_epoch_data({ caller: relayer.address, value }), relayer);
  return costs;
}

function report(measured: Measured<Costs>[]): string {
  const largest = measured.at(-1)?.result ?? new Map<string, Cost>();
  const rows = [...largest].map(([name, { fee }]) => {
    const counts = measured.map(({ result }) => result.get(name)?.instructions ?? NaN);
    const spread = 100 * (Math.max(...counts) / Math.min(...counts) - 1);
    return [
      name,
      ...counts.map((count) => judged(formatNumber(count), count <= MAX_INSTRUCTIONS)),
      judged(`${formatNumber(spread, 1)}%`, spread <= MAX_SPREAD_PERCENT),
      formatAmount(fee, 7, { locale: 'en-US', minFractionDigits: 7 }),
    ];
  });
  const sizes = measured.map(({ size }) => `Instructions, ${size}`);
  return `Target: ${formatNumber(MAX_INSTRUCTIONS)} instructions, within ${MAX_SPREAD_PERCENT}% at either size. Fees are at the largest size.

${table(['Call', ...sizes, 'Spread', 'Fee, XLM'], rows)}`;
}

export const callCosts: Part = definePart(measure, report);
