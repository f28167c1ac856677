import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { disputeIntent } from '#client/markets/outcome-intents.ts';
import { Form } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { NoteField, parseNote } from '../parts/notes.tsx';
import type { FullPool } from './queries.ts';

export function DisputeForm({
  pool,
  isOutsider,
}: {
  pool: FullPool;
  isOutsider: boolean;
}): ReactNode {
  const chain = useChain();
  const [typed, setTyped] = useState('');
  const note = parseNote(typed);
  const shortfall = useShortfall('markets', pool.token);
  const blockedBy = isOutsider ? 'Only someone with a stake here can dispute.' : shortfall;
  return (
    <Form label="Dispute">
      <Text size="sm" tone="muted">
        If this is wrong, dispute it and the admin decides. You get the bond back if the outcome
        changes or the pool is cancelled, and lose it otherwise.
      </Text>
      {!isOutsider && (
        <NoteField
          hint="Why it is wrong. Everyone can read it."
          value={typed}
          onChange={setTyped}
        />
      )}
      <TransactionButton
        variant="secondary"
        block
        blockedBy={note.ok ? blockedBy : note.error}
        intent={
          note.ok ? (user) => disputeIntent(chain, { user, pool, note: note.value }) : undefined
        }
      >
        Dispute
      </TransactionButton>
    </Form>
  );
}
