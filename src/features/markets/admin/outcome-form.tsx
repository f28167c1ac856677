import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { useDraft, useTextDraft } from '#chain/fields/drafts.ts';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import type { Pool } from '#client/generated/markets.ts';
import { resolvePoolIntent, settleDisputeIntent } from '#client/markets/outcome-intents.ts';
import { stakeOn } from '#client/markets/payouts.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { RadioCards } from '#ui/fields/choices.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';
import { formatDuration, formatTime } from '#ui/text/format-time.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { NoteField, parseNote } from '../parts/notes.tsx';
import { OutcomeLabel } from '../parts/outcome-label.tsx';
import type { FullPool } from '../pool/queries.ts';
import { outcomeOrder } from '../wording.ts';
import { PayoutPreview } from './payout-preview.tsx';

function describeStep({ phase, dispute_window }: Pool): [action: string, effect: string] {
  if (phase === 'Disputed') return ['Decide the dispute', 'The decision is final.'];
  if (dispute_window === 0n) return ['Resolve pool', 'The outcome is final at once.'];
  return [
    'Propose outcome',
    `Participants then have ${formatDuration(dispute_window)} to dispute it.`,
  ];
}

/** For a pool that waits on an operator's outcome, or on the admin's decision. */
export function OutcomeForm({ pool, now }: { pool: FullPool; now: bigint }): ReactNode {
  const chain = useChain();
  const token = useToken(pool.token);
  const draft = `outcome/${pool.pool_id}/${pool.phase}`;
  const [outcome, setOutcome] = useDraft(`${draft}/choice`, undefined, v.optional(v.number()));
  const [typedNote, setTypedNote] = useTextDraft(`${draft}/note`);
  const note = parseNote(typedNote);
  const isDispute = pool.phase === 'Disputed';
  const needsRole = useNeedsRole(isDispute ? Role.Admin : Role.Operator);
  const { data: isPaused } = useQuery(pausedQuery(chain, 'markets'));
  const [action, effect] = describeStep(pool);
  const verdict = token &&
    note.ok &&
    outcome !== undefined && { pool, token, outcome, note: note.value };
  const blockedBy = (): string | undefined => {
    if (isPaused && !isDispute) return 'Pools cannot be resolved during a pause.';
    if (!note.ok) return note.error;
    return needsRole ?? (outcome === undefined ? 'Pick an outcome.' : undefined);
  };
  return (
    <Card title="Give the outcome" description={effect}>
      <Form label="Outcome">
        {now < pool.rules.answer_by && (
          <Notice
            tone="warning"
            title={`The answer is not due until ${formatTime(pool.rules.answer_by)}.`}
          >
            Give it now only if nothing can still change it.
          </Notice>
        )}
        <RadioCards
          label="What happened"
          options={outcomeOrder(pool).map((value) => ({
            value,
            label: <OutcomeLabel pool={pool} outcome={value} />,
            description: (
              <>
                <TokenAmount token={pool.token} value={stakeOn(pool, value)} /> staked
              </>
            ),
          }))}
          value={outcome}
          onChange={setOutcome}
        />
        {outcome !== undefined && <PayoutPreview pool={pool} outcome={outcome} />}
        {!isDispute && (
          <NoteField
            hint="Where the answer comes from. Everyone can read it."
            value={typedNote}
            onChange={setTypedNote}
          />
        )}
        <Row>
          <TransactionButton
            draft={draft}
            blockedBy={blockedBy()}
            intent={
              verdict
                ? (signer) =>
                    isDispute
                      ? settleDisputeIntent(chain, { ...verdict, admin: signer })
                      : resolvePoolIntent(chain, { ...verdict, operator: signer })
                : undefined
            }
          >
            {action}
          </TransactionButton>
        </Row>
      </Form>
    </Card>
  );
}
