import { useState } from 'react';
import type { TypedInput } from '#chain/fields/typed-input.ts';
import { useWholeNumberInput } from '#chain/fields/whole-number-field.tsx';
import {
  type CommitmentType,
  MAX_DURATION_DAYS,
  PRESETS,
  type RuleChoices,
} from '#client/commitments/rules.ts';

export type Plan = CommitmentType | 'custom';

export interface RuleInputs {
  plan: Plan;
  setPlan: (plan: Plan) => void;
  custom: Record<keyof RuleChoices, TypedInput<number>>;
  /** Undefined while a custom rule is not valid. */
  choices: RuleChoices | undefined;
  problem: string | undefined;
}

/** A preset, or custom rules that start from the preset last chosen. */
export function useRuleInputs(): RuleInputs {
  const [preset, setPreset] = useState<CommitmentType>('safe');
  const [isCustom, setCustom] = useState(false);
  const start = PRESETS[preset];
  const percent = { min: 0, max: 100, unit: '%' };
  const custom = {
    durationDays: useWholeNumberInput({
      max: MAX_DURATION_DAYS,
      unit: 'days',
      initial: start.durationDays,
    }),
    maxLossPercent: useWholeNumberInput({ ...percent, initial: start.maxLossPercent }),
    penaltyPercent: useWholeNumberInput({ ...percent, initial: start.penaltyPercent }),
  };
  const setPlan = (plan: Plan): void => {
    setCustom(plan === 'custom');
    if (plan !== 'custom') setPreset(plan);
  };
  if (!isCustom) return { plan: preset, setPlan, custom, choices: start, problem: undefined };

  const inputs = { plan: 'custom', setPlan, custom } as const;
  const durationDays = custom.durationDays.value;
  const maxLossPercent = custom.maxLossPercent.value;
  const penaltyPercent = custom.penaltyPercent.value;
  return durationDays === undefined || maxLossPercent === undefined || penaltyPercent === undefined
    ? { ...inputs, choices: undefined, problem: 'Check the custom rules.' }
    : { ...inputs, choices: { durationDays, maxLossPercent, penaltyPercent }, problem: undefined };
}
