import type { ReactNode } from 'react';
import { useHasVersion } from '#chain/queries/code.ts';
import {
  CANCEL_GRACE,
  DAY,
  HOUR,
  MAX_QUESTION_BYTES,
  MAX_RULES_BYTES,
} from '#client/markets/limits.ts';
import { RadioCards } from '#ui/fields/choices.tsx';
import { DateTimeField } from '#ui/fields/date-time-field.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { TextArea } from '#ui/fields/text-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { formatDuration } from '#ui/text/format-time.ts';
import { PriceRuleFields } from '../price-pools/price-rule-fields.tsx';
import { type Draft, type DraftProps, errorOf, parseAnswerBy, parseEndTime } from './draft.ts';
import { OutcomeFields } from './outcome-fields.tsx';

const KINDS: { value: Draft['kind']; label: string; description: string }[] = [
  { value: 'yesOrNo', label: 'Yes or no', description: 'An operator gives the answer.' },
  { value: 'named', label: 'Named outcomes', description: 'An operator picks one of up to 16.' },
  { value: 'price', label: 'Price', description: 'A price feed decides.' },
];

const DISPUTE_WINDOWS = [0n, HOUR, 2n * HOUR, 6n * HOUR, DAY, 3n * DAY, 7n * DAY].map((window) => ({
  value: Number(window),
  label: window === 0n ? 'None: the operator’s word is final' : formatDuration(window),
}));

export function QuestionCard({ draft, onChange, now }: DraftProps & { now: bigint }): ReactNode {
  const endTime = parseEndTime(draft.endTime, now);
  const hasRules = useHasVersion('markets', 2);
  const closing = (
    <DateTimeField
      label="Staking closes"
      value={draft.endTime}
      onChange={(at) => onChange({ endTime: at })}
      hint="Close it before anyone can know the answer."
      error={draft.endTime === undefined ? undefined : errorOf(endTime)}
    />
  );
  return (
    <Card title="The question">
      <RadioCards
        label="Kind of pool"
        horizontal
        options={KINDS}
        value={draft.kind}
        onChange={(kind) => onChange({ kind })}
      />
      {draft.kind === 'price' ? (
        <>
          {closing}
          <PriceRuleFields
            now={now}
            endTime={endTime.ok ? endTime.value : undefined}
            onChange={(priceRule) => onChange({ priceRule })}
          />
        </>
      ) : (
        <>
          <TextArea
            label="Question"
            rows={2}
            maxBytes={MAX_QUESTION_BYTES}
            hint="Say what is measured, when and by whom, so that there is only one right answer."
            value={draft.question}
            onChange={(question) => onChange({ question })}
          />
          {draft.kind === 'named' && <OutcomeFields draft={draft} onChange={onChange} />}
          {hasRules && (
            <TextArea
              label="What decides it"
              optional
              maxBytes={MAX_RULES_BYTES}
              hint="The source that counts, and what happens in a tie or if it is called off. Stakers and the operator read this."
              value={draft.rules}
              onChange={(rules) => onChange({ rules })}
            />
          )}
          {closing}
          {hasRules && (
            <DateTimeField
              label="Answer due by"
              value={draft.answerBy ? draft.answerBy.at : draft.endTime}
              onChange={(at) => onChange({ answerBy: { at } })}
              hint={`When the answer will be known. ${formatDuration(CANCEL_GRACE)} later, anyone can cancel a pool that has none.`}
              error={endTime.ok ? errorOf(parseAnswerBy(draft, endTime.value)) : undefined}
            />
          )}
          <SelectField
            label="Time to dispute"
            hint="How long participants have to dispute the operator’s answer."
            options={DISPUTE_WINDOWS}
            value={draft.disputeWindow}
            onChange={(disputeWindow) => onChange({ disputeWindow })}
          />
        </>
      )}
    </Card>
  );
}
