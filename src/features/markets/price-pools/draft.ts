import type { PriceRule } from '#client/generated/markets.ts';
import { accept, type Parsed, refuse } from '#client/input/parsed.ts';
import { MAX_OBSERVATION_DELAY, nextPeriodStart } from '#client/prices/rules.ts';

export type PriceRuleDraft = { rule: PriceRule; question: string } | { problem: string };

/** The start of a period at or after `wanted`; without a wish, the first one after staking closes. */
export function chooseObservation(
  wanted: bigint | undefined,
  endTime: bigint | undefined,
  resolution: number,
): Parsed<bigint> {
  if (endTime === undefined) return refuse('Choose when staking closes.');
  const observeAt = nextPeriodStart(wanted ?? endTime + 1n, resolution);
  if (observeAt <= endTime) return refuse('The price must be read after staking closes.');
  if (observeAt > endTime + MAX_OBSERVATION_DELAY) {
    return refuse('The price must be read within a year of the close of staking.');
  }
  return accept(observeAt);
}
