// An amount that other people's transactions can move between the form and the signature.
import type { Token } from '../tokens/tokens.ts';

export interface LiveFigure {
  /** Such as "Payout if you are right". */
  label: string;
  hint?: string;
  token: Token;
  /** As the user saw it on asking. */
  amount: bigint;
  /** As it is on the ledger now. */
  read: () => Promise<bigint>;
  /** Which way hurts: a payout's fall, or a price's rise. */
  worseWhen: 'lower' | 'higher';
  /** A move for the worse of more than this is put to the user again. 10% by default. */
  toleranceBps?: number;
  /** It is the payment itself, which a review has a row for, so it is shown only once it has moved. */
  isPayment?: boolean;
  /** The worst that the call accepts. Past it the contract would refuse, and the fee be lost. */
  limit?: bigint;
}

const DEFAULT_TOLERANCE_BPS = 1000;

type Terms = Pick<LiveFigure, 'worseWhen' | 'toleranceBps' | 'limit'>;

function worsening({ worseWhen }: Terms, from: bigint, to: bigint): bigint {
  return worseWhen === 'lower' ? from - to : to - from;
}

export function isLargeMove(figure: Terms, agreed: bigint, current: bigint): boolean {
  const tolerance = BigInt(figure.toleranceBps ?? DEFAULT_TOLERANCE_BPS);
  return worsening(figure, agreed, current) * 10_000n > agreed * tolerance;
}

export function isPastLimit(figure: Terms, current: bigint): boolean {
  return figure.limit !== undefined && worsening(figure, figure.limit, current) > 0n;
}
