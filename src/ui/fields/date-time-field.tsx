import { useState, type ReactNode } from 'react';
import { Stack } from '../layout/layout.tsx';
import { formatTime } from '../text/format-time.ts';
import { Segmented } from './choices.tsx';
import type { FieldProps } from './field.tsx';
import { resolveWallClock, toWallClock } from './local-time.ts';
import { TextField } from './text-field.tsx';

interface DateTimeFieldProps extends FieldProps {
  /** Unix seconds; undefined while the date or the time is incomplete. */
  value: number | undefined;
  onChange: (instant: number | undefined) => void;
}

/** A time in the user's zone. It always spells out the instant that will be used. */
export function DateTimeField({ value, onChange, hint, ...field }: DateTimeFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  const typedTime = resolveWallClock(typed);
  const isTypedValue =
    value === typedTime?.instant || (value !== undefined && value === typedTime?.later);
  const valueText = value === undefined ? '' : toWallClock(value);
  const text = isTypedValue ? typed : valueText;
  const time = resolveWallClock(text);

  const type = (next: string): void => {
    setTyped(next);
    onChange(resolveWallClock(next)?.instant);
  };
  const explanation = (
    <>
      {time?.kind === 'skipped' && 'The clocks go forward past that time. '}
      {value !== undefined && `That is ${formatTime(value)}. `}
      {hint}
    </>
  );
  return (
    <Stack gap={2}>
      <TextField
        {...field}
        type="datetime-local"
        max="9999-12-31T23:59"
        hint={explanation}
        value={text}
        onChange={type}
      />
      {/* A value that was given, such as a default, is already one instant. */}
      {isTypedValue && time?.later !== undefined && (
        <Segmented
          label="The clocks go back, so that time comes twice. Which one?"
          options={[
            { value: time.instant, label: `First: ${formatTime(time.instant)}` },
            { value: time.later, label: `Second: ${formatTime(time.later)}` },
          ]}
          value={value}
          onChange={onChange}
        />
      )}
    </Stack>
  );
}
