import { formatPlainAmount } from '#client/tokens/amounts.ts';
import type { PriceSource, QuoteRequest } from './source.ts';

/** How far a quote may lie from the median. Two sources may so be up to 2% apart. */
const TOLERANCE_PERCENT = 1n;

/** Who is asked for a price, and how many of them must agree. */
export interface Panel {
  sources: readonly PriceSource[];
  minSources: number;
}

/** By default two must agree, unless only one is asked, as can happen on the sandbox alone. */
export function panelOf(
  sources: readonly PriceSource[],
  minSources: number = Math.min(2, sources.length),
): Panel {
  if (minSources <= sources.length) return { sources, minSources };
  throw new Error(`${minSources} sources cannot agree, since the keeper has ${sources.length}.`);
}

export interface Consensus {
  price: bigint;
  /** A sentence for each source that failed or was outvoted. */
  warnings: string[];
}

interface Quote {
  source: string;
  price: bigint;
}

/** The median of the sources that answer. Most of them, and `minSources`, must agree with it. */
export async function findConsensus(
  { sources, minSources }: Panel,
  request: QuoteRequest,
  signal: AbortSignal,
): Promise<Consensus> {
  const answers = await Promise.all(
    sources.map((source) =>
      source.quote(request, signal).then(
        (price): Quote => ({ source: source.name, price }),
        (error: Error) => `${source.name} ${error.message}.`,
      ),
    ),
  );
  const failures = answers.filter((answer) => typeof answer === 'string');
  const quotes = answers.filter((answer) => typeof answer !== 'string');
  const price = median(quotes.map((quote) => quote.price));
  if (price === undefined) throw new Error(['No source answered.', ...failures].join(' '));

  const describe = (quote: Quote): string =>
    `${quote.source} says ${formatPlainAmount(quote.price, request.decimals)}`;
  const outliers = quotes.filter((quote) => !isNear(quote.price, price));
  if (outliers.length * 2 >= quotes.length) {
    throw new Error(`The sources disagree: ${quotes.map(describe).join(', ')}.`);
  }
  const outvoted = outliers.map((quote) => `${describe(quote)}, far from the others.`);
  const warnings = [...failures, ...outvoted];
  const agreeing = quotes.filter((quote) => !outliers.includes(quote));
  if (agreeing.length >= minSources) return { price, warnings };
  const tooFew = `${minSources} sources must agree, and only ${agreeing.map(describe).join(' and ')}.`;
  throw new Error([tooFew, ...warnings].join(' '));
}

function median(prices: bigint[]): bigint | undefined {
  const sorted = prices.toSorted((a, b) => Number(a - b));
  const lower = sorted[(sorted.length - 1) >> 1];
  const upper = sorted[sorted.length >> 1];
  return lower === undefined || upper === undefined ? undefined : (lower + upper) / 2n;
}

function isNear(price: bigint, reference: bigint): boolean {
  const distance = price > reference ? price - reference : reference - price;
  return distance * 100n <= reference * TOLERANCE_PERCENT;
}
