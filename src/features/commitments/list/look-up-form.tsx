import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { type Found, lookUp } from '#client/commitments/look-up.ts';
import { describeError } from '#client/errors/errors.ts';
import { containsSecretKey, SECRET_KEY_WARNING } from '#client/input/address.ts';
import { accept, refuse } from '#client/input/parsed.ts';
import { Button } from '#ui/controls/button.tsx';
import { TextField } from '#ui/fields/text-field.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { useGoals } from '../parts/goals.ts';

interface LookUpFormProps {
  /** Whose commitments are on screen. */
  owner: string | undefined;
  onFind: (found: Found) => void;
}

export function LookUpForm({ owner, onFind }: LookUpFormProps): ReactNode {
  const chain = useChain();
  const { idOf } = useGoals();
  const [text, setText] = useTextDraft('look up');
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const type = (typed: string): void => {
    const isSecret = containsSecretKey(typed);
    setText(isSecret ? '' : typed);
    setError(isSecret ? SECRET_KEY_WARNING : undefined);
  };

  async function submit(): Promise<void> {
    const page = location.pathname;
    const id = idOf(text);
    setBusy(true);
    const found = id
      ? accept({ id })
      : await lookUp(chain, text, owner).catch((failure) => refuse(describeError(failure).message));
    setBusy(false);
    if (!found.ok) return setError(found.error);
    type('');
    if (location.pathname === page) onFind(found.value);
  }

  return (
    <Form label="Look up a commitment" onSubmit={() => void submit()}>
      <TextField
        label="Commitment id or owner’s address"
        hideLabel
        placeholder="Id, goal, @handle or address"
        spellCheck={false}
        autoCapitalize="off"
        value={text}
        onChange={type}
        error={error}
        suffix={
          <Button type="submit" size="sm" variant="ghost" busy={isBusy}>
            Look up
          </Button>
        }
      />
    </Form>
  );
}
