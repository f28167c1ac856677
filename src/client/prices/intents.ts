import type { EpochData, PairInfo } from '../generated/oracle.ts';
import type { Intent } from '../transactions/intent.ts';
import { oracleAt, type Pair, pairLabel } from './pairs.ts';

export function postPriceIntent(
  pair: Pair,
  { relayer, value }: { relayer: string; value: bigint },
): Intent<EpochData> {
  return {
    title: `Post a price for ${pairLabel(pair.pair_name)}`,
    call: oracleAt(pair.address).set_epoch_data({ caller: relayer, value }),
  };
}

export function setRelayerIntent(
  pair: Pair,
  { admin, relayer }: { admin: string; relayer: string },
  warnings: string[] = [],
): Intent<PairInfo> {
  return {
    title: `Change the relayer of ${pairLabel(pair.pair_name)}`,
    call: oracleAt(pair.address).update_relayer_address({
      caller: admin,
      new_relayer_address: relayer,
    }),
    notes: [`Only ${relayer} will be able to post prices.`, ...warnings],
  };
}

export function setIntervalIntent(
  pair: Pair,
  { admin, seconds }: { admin: string; seconds: number },
  warnings: string[] = [],
): Intent<PairInfo> {
  return {
    title: `Set the interval of ${pairLabel(pair.pair_name)} to ${seconds} seconds`,
    call: oracleAt(pair.address).update_pair_epoch_interval({
      caller: admin,
      epoch_interval: seconds,
    }),
    notes: [
      'Prices already posted stay as they are. New ones may pause until the next period starts.',
      ...warnings,
    ],
  };
}
