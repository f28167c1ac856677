import { type ReactNode, useState } from 'react';
import { type LookUp, parseLookUp } from '#client/commitments/look-up.ts';
import { containsSecretKey, SECRET_KEY_WARNING } from '#client/input/address.ts';
import { Button } from '#ui/controls/button.tsx';
import { TextField } from '#ui/fields/text-field.tsx';
import { Form } from '#ui/layout/layout.tsx';

export function LookUpForm({ onFind }: { onFind: (wanted: LookUp) => void }): ReactNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const type = (typed: string): void => {
    const isSecret = containsSecretKey(typed);
    setText(isSecret ? '' : typed);
    setError(isSecret ? SECRET_KEY_WARNING : undefined);
  };
  const submit = (): void => {
    const parsed = parseLookUp(text);
    if (!parsed.ok) return setError(parsed.error);
    setText('');
    onFind(parsed.value);
  };
  return (
    <Form label="Look up a commitment" onSubmit={submit}>
      <TextField
        label="Commitment id or owner’s address"
        hideLabel
        placeholder="Id or owner’s address"
        spellCheck={false}
        autoCapitalize="off"
        value={text}
        onChange={type}
        error={error}
        suffix={
          <Button type="submit" size="sm" variant="ghost">
            Look up
          </Button>
        }
      />
    </Form>
  );
}
