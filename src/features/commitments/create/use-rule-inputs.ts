import * as v from 'valibot';
import { useDraft } from '#chain/fields/drafts.ts';
import type { TypedInput } from '#chain/fields/typed-input.ts';
import { useWholeNumberInput } from '#chain/fields/whole-number-field.tsx';
import {
  COMMITMENT_TYPES,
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
  const [preset, setPreset] = useDraft<CommitmentType>(
    'commitment/preset',
    'safe',
    v.picklist(COMMITMENT_TYPES),
  );
  const [isCustom, setCustom] = useDraft('commitment/is custom', false, v.boolean());
  const start = PRESETS[preset];
  const percent = { min: 0, max: 100, unit: '%' };
  const custom = {
    durationDays: useWholeNumberInput({
      max: MAX_DURATION_DAYS,
      unit: 'days',
      initial: start.durationDays,
      draft: 'commitment/days',
    }),
    maxLossPercent: useWholeNumberInput({
      ...percent,
      initial: start.maxLossPercent,
      draft: 'commitment/loss',
    }),
    penaltyPercent: useWholeNumberInput({
      ...percent,
      initial: start.penaltyPercent,
      draft: 'commitment/penalty',
    }),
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
