import type { CommitmentRules } from '../generated/commitments.ts';

export const MAX_DURATION_DAYS = 1095;
export const MAX_VAULTS = 4;
export const MAX_YIELD_FEE_BPS = 2000;
export const SECONDS_PER_DAY = 86_400n;

export const COMMITMENT_TYPES = ['safe', 'balanced', 'aggressive'] as const;
export type CommitmentType = (typeof COMMITMENT_TYPES)[number];

/** The highest `max_loss_percent` that each type allows. */
const LOSS_CAPS: Record<CommitmentType, number> = {
  safe: 10,
  balanced: 30,
  aggressive: 100,
};

export interface RuleChoices {
  durationDays: number;
  maxLossPercent: number;
  penaltyPercent: number;
}

/** Starting points offered by the app. The contract knows only `LOSS_CAPS`. */
export const PRESETS: Record<CommitmentType, RuleChoices> = {
  safe: { durationDays: 30, maxLossPercent: 2, penaltyPercent: 2 },
  balanced: { durationDays: 90, maxLossPercent: 15, penaltyPercent: 3 },
  aggressive: { durationDays: 180, maxLossPercent: 50, penaltyPercent: 5 },
};

/**
 * Rules of the most careful type that allows the chosen loss. They keep as much yield free of fees
 * as the contract allows, 1% of `amount`, since less would gain the owner nothing.
 */
export function makeRules(choices: RuleChoices, amount: bigint): CommitmentRules {
  const type = COMMITMENT_TYPES.find((name) => choices.maxLossPercent <= LOSS_CAPS[name]);
  return {
    commitment_type: type ?? 'aggressive',
    duration_days: choices.durationDays,
    max_loss_percent: choices.maxLossPercent,
    early_exit_penalty: choices.penaltyPercent,
    min_fee_threshold: amount / 100n,
  };
}

export function isCommitmentId(text: string): boolean {
  return /^[0-9a-f]{64}$/.test(text);
}

export const SHORT_ID_LENGTH = 8;

export function shortCommitmentId(id: string): string {
  return id.slice(0, SHORT_ID_LENGTH);
}
