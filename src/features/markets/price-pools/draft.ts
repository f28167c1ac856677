import type { PriceRule } from '#client/generated/markets.ts';
import { accept, type Parsed, refuse } from '#client/input/parsed.ts';
import { formatPrice, type PriceUnit } from '#client/prices/format.ts';
import { MAX_OBSERVATION_DELAY, nextPeriodStart } from '#client/prices/rules.ts';
import { minAmount } from '#client/tokens/amounts.ts';
import type { Caution } from '#client/transactions/intent.ts';

export type PriceRuleDraft =
  { rule: PriceRule; question: string; cautions: Caution[] } | { problem: string };

/** For a threshold over twice the price or under half of it, as a misread separator gives. */
export function cautionsOnThreshold(threshold: bigint, price: bigint, unit: PriceUnit): Caution[] {
  if (price <= 0n || (threshold <= 2n * price && 2n * threshold >= price)) return [];
  const [side, answer] = threshold > price ? ['above', 'No'] : ['below', 'Yes'];
  return [
    {
      title: `${formatPrice(threshold, unit)} is far ${side} the latest price, ${formatPrice(price, unit)}.`,
      text: `The answer is very likely to be ${answer}. Check the digits and the decimal mark.`,
    },
  ];
}

/** As long after staking closes as staking lasts, so that the last to stake know little more. */
function suggestedTime(openedAt: bigint, endTime: bigint, resolution: number): bigint {
  const longest = MAX_OBSERVATION_DELAY - BigInt(resolution);
  return endTime + minAmount(endTime - openedAt, longest);
}

/** The start of a period at or after `wanted`, or after the suggested time without a wish. */
export function chooseObservation(
  wanted: bigint | undefined,
  { openedAt, endTime }: { openedAt: bigint; endTime: bigint | undefined },
  resolution: number,
): Parsed<bigint> {
  if (endTime === undefined) return refuse('Choose when staking closes.');
  const time = wanted ?? suggestedTime(openedAt, endTime, resolution);
  const observeAt = nextPeriodStart(time, resolution);
  if (observeAt <= endTime) return refuse('The price must be read after staking closes.');
  if (observeAt > endTime + MAX_OBSERVATION_DELAY) {
    return refuse('The price must be read within a year of the close of staking.');
  }
  return accept(observeAt);
}
