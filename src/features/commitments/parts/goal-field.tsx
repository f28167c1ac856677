import type { ReactNode } from 'react';
import { TypedField } from '#chain/fields/typed-field.tsx';
import type { TypedInput } from '#chain/fields/typed-input.ts';

export function GoalField({ input }: { input: TypedInput<string> }): ReactNode {
  return (
    <TypedField
      label="Goal"
      optional
      placeholder="A new bike"
      spellCheck
      autoCapitalize="sentences"
      hint="Its name for you. It never leaves this browser."
      input={input}
    />
  );
}
