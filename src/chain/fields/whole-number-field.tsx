import type { ReactNode } from 'react';
import { parseWholeNumber, type WholeNumberRules } from '#client/input/whole-number.ts';
import { TypedField, type TypedFieldProps } from './typed-field.tsx';
import { useTypedInput, type Drafted, type TypedInput } from './typed-input.ts';

export function useWholeNumberInput({
  initial,
  draft,
  ...rules
}: Drafted & WholeNumberRules & { initial?: number } = {}): TypedInput<number> {
  return useTypedInput(
    'number',
    (text) => parseWholeNumber(text, rules),
    initial?.toString(),
    draft,
  );
}

export function WholeNumberField(props: TypedFieldProps<TypedInput<number>>): ReactNode {
  return <TypedField inputMode="numeric" {...props} />;
}
