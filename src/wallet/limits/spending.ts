// What counts against a limit of one's own, and when one refuses a payment.
import { formatAmount, formatTokenAmount, maxAmount, sumAmounts } from '#client/tokens/amounts.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import type { Review } from '#client/transactions/review.ts';
import { formatTime } from '#ui/text/format-time.ts';
import { capsAt, DAY_SECONDS, type OwnLimits } from './own-limits.ts';

export type Spending = Pick<
  TransactionRecord,
  'status' | 'changes' | 'builtAt' | 'applied' | 'intent'
>;

/** The one way out that takes money: a dispute's bond defends a stake that is already in. */
const isDispute = (method = ''): boolean => method.startsWith('dispute_outcome');

/** In the 24 hours to `now`. A payment counts until it is known to have failed; what comes back never does. */
export function spentInDay(records: Spending[], token: string, now: number): bigint {
  return sumAmounts(
    records
      .filter(({ status }) => status === 'confirmed' || status === 'unknown')
      .filter(({ applied, builtAt }) => (applied ?? builtAt).time > now - DAY_SECONDS)
      .filter(({ intent }) => !isDispute(intent.method))
      .flatMap(({ changes }) => changes)
      .filter((change) => change.token === token && change.amount < 0n)
      .map(({ amount }) => -amount),
  );
}

export interface Payment {
  method: string | undefined;
  leaves: Review['leaves'];
  now: number;
}

const WAYS_OUT = 'You can still sell, claim, dispute and withdraw.';

/** Undefined for whatever takes no tokens from the wallet, which is every way out but a dispute. */
export function whyPastOwnLimits(
  limits: OwnLimits,
  records: Spending[],
  { method, leaves, now }: Payment,
): string | undefined {
  if (leaves.length === 0 || isDispute(method)) return undefined;
  if (now < limits.breakUntil) {
    return `You are taking a break until ${formatTime(limits.breakUntil)}. ${WAYS_OUT}`;
  }
  const caps = capsAt(limits, now);
  for (const { token, limit } of leaves) {
    const cap = caps.find((each) => each.token === token.address);
    if (!cap) continue;
    const left = maxAmount(cap.amount - spentInDay(records, token.address, now), 0n);
    if (limit <= left) continue;
    const room =
      left === 0n
        ? 'Nothing'
        : `${formatAmount(left, token.decimals, { grouping: false })} ${token.symbol}`;
    return `This needs up to ${formatTokenAmount(limit, token)}. ${room} is left of your daily cap of ${formatTokenAmount(cap.amount, token)}. ${WAYS_OUT}`;
  }
  return undefined;
}
