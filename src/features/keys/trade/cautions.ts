import { handleCaution } from '#client/keys/platform-handles.ts';
import { STEPS_COVERED } from '#client/keys/price-limit.ts';
import {
  averagePrice,
  type KeyMarket,
  nextPrice,
  priceImpactBps,
  type Quote,
} from '#client/keys/quote.ts';
import type { ShownCreator } from '#client/keys/shown.ts';
import { formatRounded, formatShare } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';
import type { Caution } from '#client/transactions/intent.ts';

const LARGE_IMPACT_BPS = 5_000n;
const DOUBLING_BPS = 10_000n;

/** A few keys move a young curve far, and are no mistake. A sale is never asked about twice. */
export function impactCaution(
  market: KeyMarket,
  quote: Quote,
  token: Pick<Token, 'symbol' | 'decimals'>,
): Caution | undefined {
  const impact = priceImpactBps(market, quote);
  const size = impact < 0n ? -impact : impact;
  if (size < LARGE_IMPACT_BPS || quote.quantity <= STEPS_COVERED) return undefined;
  const isBuy = quote.side === 'Buy';
  const [average, price] = [averagePrice(quote), nextPrice(market)].map((amount) =>
    formatRounded(amount, token),
  );
  return {
    title: `This ${isBuy ? 'raises' : 'lowers'} the price of a key by ${formatShare(size, 10_000n, { fractionDigits: 0 })}`,
    text: `You ${isBuy ? 'pay' : 'receive'} ${average} a key on average, and the next key costs ${price}.`,
    asksTwice: impact >= DOUBLING_BPS,
  };
}

/** For whoever is about to pay a creator. */
export function identityCautions({ handle }: Pick<ShownCreator, 'handle'>): Caution[] {
  const text = handleCaution(handle);
  return text ? [{ title: 'This handle is unverified', text }] : [];
}
