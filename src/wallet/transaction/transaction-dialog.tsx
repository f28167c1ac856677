import { type ReactNode, useEffect, useState } from 'react';
import { type Store, useStore } from '#chain/store.ts';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import type { Stage } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { Button } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Steps } from '#ui/feedback/steps.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { useSession, useWrongNetwork } from '../context.ts';
import { StorageNotice } from '../records/storage-notice.tsx';
import { Receipt } from './receipt.tsx';
import { ReviewDetails } from './review-details.tsx';
import { RetryButton, StoppedNotice } from './stopped.tsx';

type Step =
  | Stage
  | {
      name: 'review';
      prepared: Prepared<unknown>;
      rebuiltBecause: string | undefined;
      confirm: () => void;
    }
  | { name: 'confirmed'; record: TransactionRecord }
  /** `retry` may be given a transaction to make first, such as a missing trustline. */
  | { name: 'stopped'; error: unknown; retry: (fix: Intent<unknown> | undefined) => void };

export interface RunView {
  title: string;
  step: Step;
}

const STEPS = ['Check', 'Sign', 'Send'];
/** About three ledgers. After that the wait deserves an explanation. */
const SLOW_MS = 15_000;

function Sending({ record }: { record: TransactionRecord }): ReactNode {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <>
      <Steps label="Progress" steps={STEPS} current={2} />
      <Notice title={isSlow ? 'The outcome is not known yet.' : 'Waiting for the ledger.'}>
        {isSlow && 'It may still go through, so do not pay again. '}
        You can close this: it is followed to its end, and listed in Activity.
      </Notice>
      <KeyValues>
        <KeyValue label="Transaction">
          <TransactionLabel hash={record.hash} />
        </KeyValue>
      </KeyValues>
      <StorageNotice />
    </>
  );
}

function Waiting({ stage }: { stage: 'queued' | 'preparing' | 'signing' }): ReactNode {
  const isFreighter = useSession().kind === 'freighter';
  const words = {
    queued: 'Waiting for this account’s earlier transactions…',
    preparing: 'Checking it against the ledger…',
    signing: isFreighter
      ? 'Confirm in Freighter. If no window opened, click its icon in the toolbar.'
      : 'Signing…',
  };
  return (
    <>
      <Steps label="Progress" steps={STEPS} current={stage === 'signing' ? 1 : 0} />
      <div role="status">
        <Text tone="muted">{words[stage]}</Text>
      </div>
    </>
  );
}

function Body({ step }: { step: Step }): ReactNode {
  switch (step.name) {
    case 'review':
      return <ReviewDetails prepared={step.prepared} rebuiltBecause={step.rebuiltBecause} />;
    case 'sending':
      return <Sending record={step.record} />;
    case 'confirmed':
      return <Receipt record={step.record} />;
    case 'stopped':
      return <StoppedNotice error={step.error} />;
    default:
      return <Waiting stage={step.name} />;
  }
}

interface TransactionDialogProps {
  account: string;
  view: Store<RunView>;
  onClose: () => void;
}

export function TransactionDialog({ account, view, onClose }: TransactionDialogProps): ReactNode {
  const { title, step } = useStore(view);
  const wrongNetwork = useWrongNetwork();
  const isDone = step.name === 'confirmed';
  const canCancel = !isDone && step.name !== 'sending' && step.name !== 'stopped';
  const footer = (
    <>
      <Button variant={isDone ? 'primary' : 'secondary'} onClick={onClose}>
        {isDone ? 'Done' : canCancel ? 'Cancel' : 'Close'}
      </Button>
      {step.name === 'review' && (
        <Button variant="primary" blockedBy={wrongNetwork} onClick={() => step.confirm()}>
          Confirm and sign
        </Button>
      )}
      {step.name === 'stopped' && (
        <RetryButton account={account} error={step.error} retry={step.retry} />
      )}
    </>
  );
  return (
    <Dialog title={<UserText>{title}</UserText>} onClose={onClose} footer={footer}>
      <Body step={step} />
    </Dialog>
  );
}
