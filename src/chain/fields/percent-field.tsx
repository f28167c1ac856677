import type { ReactNode } from 'react';
import { parsePercent, type PercentRules } from '#client/input/percent.ts';
import { formatAmount } from '#client/tokens/amounts.ts';
import { TypedField, type TypedFieldProps } from './typed-field.tsx';
import { useTypedInput, type Drafted, type TypedInput } from './typed-input.ts';

/** Typed as a percentage; its value is in basis points. */
export function usePercentInput({
  initialBps,
  draft,
  ...rules
}: Drafted & PercentRules & { initialBps?: number } = {}): TypedInput<number> {
  const initial = initialBps === undefined ? '' : formatAmount(BigInt(initialBps), 2);
  return useTypedInput('percentage', (text) => parsePercent(text, rules), initial, draft);
}

export function PercentField(props: TypedFieldProps<TypedInput<number>>): ReactNode {
  return <TypedField inputMode="decimal" suffix="%" {...props} />;
}
