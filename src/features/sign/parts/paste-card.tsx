import { type ReactNode, useState } from 'react';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { parseEnvelope } from '#client/cosigning/links.ts';
import { describeError } from '#client/errors/errors.ts';
import { containsSecretKey, SECRET_KEY_WARNING } from '#client/input/address.ts';
import { closeEnvelope } from '#client/transactions/signer.ts';
import { Button } from '#ui/controls/button.tsx';
import { TextArea } from '#ui/fields/text-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';

/** Part of an envelope can look like a secret key, but no envelope is this short. */
const isSecret = (text: string): boolean => text.length < 200 && containsSecretKey(text);

export function PasteCard({ onOpen }: { onOpen: (envelope: string) => void }): ReactNode {
  const [text, setText] = useTextDraft('envelope');
  const [error, setError] = useState<string>();

  function open(): void {
    try {
      const { tx, signatures } = parseEnvelope(text);
      onOpen(closeEnvelope(tx, signatures));
      setText('');
    } catch (failure) {
      setError(describeError(failure).message);
    }
  }

  const type = (typed: string): void => {
    setText(isSecret(typed) ? '' : typed);
    setError(isSecret(typed) ? SECRET_KEY_WARNING : undefined);
  };

  return (
    <Card>
      <Form label="Open a transaction" onSubmit={open}>
        <TextArea
          label="Link or envelope"
          hint="From “Sign elsewhere” in a review, from conviction upgrade, or as another tool signed it."
          rows={5}
          value={text}
          error={error}
          onChange={type}
        />
        <Row>
          <Button
            type="submit"
            variant="primary"
            blockedBy={text.trim() ? undefined : 'Paste it first.'}
            hideReason
          >
            Review it
          </Button>
        </Row>
      </Form>
    </Card>
  );
}
