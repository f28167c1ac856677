import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import { type Proposal, sendGathered } from '#client/cosigning/cosigning.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { Button } from '#ui/controls/button.tsx';
import { browserJournal } from '#wallet/records/journal.ts';
import { Sending } from '#wallet/transaction/progress.tsx';
import { Receipt } from '#wallet/transaction/receipt.tsx';
import { StoppedNotice } from '#wallet/transaction/stopped.tsx';

/** Needs no wallet: whoever holds enough signatures may send. */
export function SendButton({ proposal }: { proposal: Proposal }): ReactNode {
  const chain = useChain();
  const live = useLive();
  const [record, setRecord] = useState<TransactionRecord>();
  const sending = useMutation({
    mutationFn: () =>
      sendGathered(chain, proposal, {
        journal: browserJournal(live),
        patienceMs: Infinity,
        onStage: (stage) => stage.name === 'sending' && setRecord(stage.record),
      }),
    onSettled: () => setRecord(undefined),
  });
  if (sending.isSuccess) return <Receipt record={sending.data.record} />;
  if (record) {
    return (
      <Sending record={record}>
        If you close this, open the same link to learn how it ended.
      </Sending>
    );
  }
  return (
    <>
      {sending.isError && <StoppedNotice error={sending.error} />}
      <Button
        block
        variant="primary"
        busy={sending.isPending}
        blockedBy={proposal.waitingFor}
        onClick={() => sending.mutate()}
      >
        Send
      </Button>
    </>
  );
}
