import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseOutcomes } from '#client/markets/labels.ts';
import { MAX_OUTCOME_BYTES, MAX_OUTCOMES, MIN_OUTCOMES } from '#client/markets/limits.ts';
import { Button, IconButton } from '#ui/controls/button.tsx';
import { TextField } from '#ui/fields/text-field.tsx';
import { Grid, Row, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { type DraftProps, errorOf } from './draft.ts';

export function OutcomeFields({ draft: { outcomes }, onChange }: DraftProps): ReactNode {
  const set = (next: string[]): void => onChange({ outcomes: next });
  const problem = outcomes.every((name) => name.trim()) && errorOf(parseOutcomes(outcomes));
  return (
    <Stack gap={3}>
      <Grid min={14} gap={3}>
        {outcomes.map((name, index) => (
          <TextField
            key={index}
            label={`Outcome ${index + 1}`}
            maxBytes={MAX_OUTCOME_BYTES}
            value={name}
            onChange={(typed) => set(outcomes.with(index, typed))}
            suffix={
              outcomes.length > MIN_OUTCOMES && (
                <IconButton
                  icon={X}
                  size="sm"
                  label={`Remove outcome ${index + 1}`}
                  onClick={() => set(outcomes.toSpliced(index, 1))}
                />
              )
            }
          />
        ))}
      </Grid>
      <Row>
        <Button
          size="sm"
          icon={Plus}
          blockedBy={
            outcomes.length >= MAX_OUTCOMES ? `A pool has at most ${MAX_OUTCOMES}.` : undefined
          }
          onClick={() => set([...outcomes, ''])}
        >
          Add an outcome
        </Button>
        <Text size="sm" tone={problem ? 'danger' : 'muted'}>
          {problem || 'Exactly one must come true.'}
        </Text>
      </Row>
    </Stack>
  );
}
