import type { ClosedLedger } from '../ledger/ledgers.ts';
import { feeWindowLedgers, minInclusionFee } from '../ledger/settings.ts';
import { method } from './method.ts';

const ranks = [10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99];

export const getFeeStats = method({}, (_, { network: { history } }) => {
  const { sequence } = history.latest;
  const last = (count: number): ClosedLedger[] =>
    history.ledgers.range(sequence - count + 1, sequence);
  return {
    latestLedger: sequence,
    sorobanInclusionFee: distribution(
      last(feeWindowLedgers.soroban).map(({ inclusionFee, sorobanCount }) => ({
        fee: inclusionFee,
        count: sorobanCount,
      })),
    ),
    inclusionFee: distribution(
      last(feeWindowLedgers.classic).map(({ transactions, sorobanCount }) => ({
        fee: minInclusionFee,
        count: transactions.length - sorobanCount,
      })),
    ),
  };
});

/** An empty ledger counts once at its going fee, for the traffic that a public network would have. */
function distribution(ledgers: { fee: bigint; count: number }[]): object {
  const fees = ledgers
    .flatMap(({ fee, count }) => Array<bigint>(Math.max(1, count)).fill(fee))
    .toSorted((one, other) => Number(one - other));
  const [commonest] = [...Map.groupBy(fees, (fee) => fee).values()].toSorted(
    (one, other) => other.length - one.length,
  );
  const nearestRank = (rank: number): string =>
    String(fees[Math.ceil((rank * fees.length) / 100) - 1]);
  return {
    max: String(fees.at(-1)),
    min: String(fees[0]),
    mode: String(commonest?.[0]),
    ...Object.fromEntries(ranks.map((rank) => [`p${rank}`, nearestRank(rank)])),
    transactionCount: String(ledgers.reduce((sum, { count }) => sum + count, 0)),
    ledgerCount: ledgers.length,
  };
}
