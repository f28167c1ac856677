import type { ReactNode } from 'react';
import { WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { COMMITMENT_TYPES, MAX_DURATION_DAYS, PRESETS } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import { RadioCards } from '#ui/fields/choices.tsx';
import { typeName } from '../wording.ts';
import type { Plan, RuleInputs } from './use-rule-inputs.ts';

const PLANS = [
  ...COMMITMENT_TYPES.map((type) => {
    const { durationDays, maxLossPercent, penaltyPercent } = PRESETS[type];
    return {
      value: type,
      label: typeName(type),
      detail: formatDays(durationDays),
      description: `Can lose up to ${maxLossPercent}%. Leaving early costs ${penaltyPercent}%.`,
    };
  }),
  { value: 'custom', label: 'Custom', description: 'Set each rule yourself.' } as const,
];

export function RuleFields({ inputs }: { inputs: RuleInputs }): ReactNode {
  const { plan, setPlan, custom } = inputs;
  return (
    <>
      <RadioCards<Plan> label="Rules" options={PLANS} value={plan} onChange={setPlan} />
      {plan === 'custom' && (
        <>
          <WholeNumberField
            label="Locked for"
            suffix="days"
            hint={`From 1 to ${MAX_DURATION_DAYS.toLocaleString()}.`}
            input={custom.durationDays}
          />
          <WholeNumberField
            label="Loss limit"
            suffix="%"
            hint="Only this part can go to vaults, to earn or to lose."
            input={custom.maxLossPercent}
          />
          <WholeNumberField
            label="Penalty for leaving early"
            suffix="%"
            hint="A higher one holds you to your word. It earns nothing extra."
            input={custom.penaltyPercent}
          />
        </>
      )}
    </>
  );
}
