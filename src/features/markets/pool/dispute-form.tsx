import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { useHasVersion } from '#chain/queries/code.ts';
import { useShortAmount } from '#chain/queries/shortfall.ts';
import { disputeIntent } from '#client/markets/outcome-intents.ts';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { NoteField, parseNote } from '../parts/notes.tsx';
import type { FullPool } from './queries.ts';

const NO_BOND =
  'The contract takes no bond while it is short of this token. Ask the admin to challenge the outcome.';

interface DisputeFormProps {
  pool: FullPool;
  isOutsider: boolean;
  /** The proposal. It is inside the form so that, on a phone, the button rides from its top. */
  children: ReactNode;
}

export function DisputeForm({ pool, isOutsider, children }: DisputeFormProps): ReactNode {
  const chain = useChain();
  const [typed, setTyped] = useTextDraft('dispute/note');
  const note = parseNote(typed);
  const isShort = useShortAmount('markets', pool.token) !== undefined;
  // Version 1 takes the bond all the same, and has no other way to stop a wrong proposal.
  const shortfall = useHasVersion('markets', 2) && isShort ? NO_BOND : undefined;
  const blockedBy = isOutsider ? 'Only someone with a stake here can dispute.' : shortfall;
  const button = (
    <TransactionButton
      variant="secondary"
      draft="dispute"
      block
      blockedBy={note.ok ? blockedBy : note.error}
      intent={
        note.ok ? (user) => disputeIntent(chain, { user, pool, note: note.value }) : undefined
      }
    >
      Dispute
    </TransactionButton>
  );
  return (
    <Form label="Dispute">
      {children}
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
      {isOutsider ? button : <ActionBar>{button}</ActionBar>}
    </Form>
  );
}
