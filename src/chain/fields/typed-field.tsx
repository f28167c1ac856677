import { useRef, useState, type ReactNode } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { TextField, type TextFieldProps } from '#ui/fields/text-field.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { isUnfinished, type TypedInput } from './typed-input.ts';

export interface TypedFieldProps<Input> extends Omit<TextFieldProps, 'value' | 'onChange'> {
  input: Input;
}

/** A text field that shows why its text is refused, and asks when a number has two readings. */
export function TypedField({
  input,
  error,
  children,
  ...field
}: TypedFieldProps<TypedInput<unknown>> & { children?: ReactNode }): ReactNode {
  const { text, setText, parsed } = input;
  const control = useRef<HTMLInputElement>(null);
  const [textWhenLeft, setTextWhenLeft] = useState<string>();
  const isJudged = !isUnfinished(text) || (text === textWhenLeft && text.trim() !== '');
  const refusal = isJudged && !parsed.ok ? parsed : undefined;
  const choose = (reading: string): void => {
    setText(reading);
    control.current?.focus();
  };
  return (
    <Stack gap={2}>
      <TextField
        ref={control}
        spellCheck={false}
        autoCapitalize="off"
        {...field}
        error={refusal?.error ?? error}
        value={text}
        onChange={setText}
        onBlur={() => setTextWhenLeft(text)}
      />
      {refusal?.readings && (
        <Row gap={2}>
          {refusal.readings.map((reading) => (
            <Button key={reading} size="sm" onClick={() => choose(reading)}>
              Use {reading}
            </Button>
          ))}
        </Row>
      )}
      {children}
    </Stack>
  );
}
