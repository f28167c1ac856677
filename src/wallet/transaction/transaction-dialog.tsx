import type { ReactNode } from 'react';
import { type Store, useStore } from '#chain/store.ts';
import type { Caution, Intent, Story } from '#client/transactions/intent.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { whyOwnKeyFallsShort } from '#client/transactions/quorum.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { useSession, useWrongNetwork } from '../context.ts';
import { BalanceCaution } from './balance-caution.tsx';
import { Cautions } from './cautions.tsx';
import { HandOver } from './hand-over.tsx';
import { Checking, Progress, Queued, Sending } from './progress.tsx';
import { Receipt } from './receipt.tsx';
import { ReviewDetails } from './review-details.tsx';
import { RetryButton, StoppedNotice } from './stopped.tsx';
import { StrayPromptNotice, WalletObstacle, WhatToCompare } from './wallet-notices.tsx';

interface ReviewStep {
  name: 'review';
  prepared: Prepared<unknown>;
  rebuiltBecause: string | undefined;
  confirm: () => void;
  signElsewhere: () => void;
}

export type Step =
  | { name: 'queued' | 'preparing' }
  | ReviewStep
  | { name: 'askingAgain'; cautions: Caution[]; confirm: () => void }
  | { name: 'signing' | 'exported'; prepared: Prepared<unknown> }
  /** While the wallet was asking. */
  | { name: 'cancelled' }
  | { name: 'sending'; record: TransactionRecord }
  | {
      name: 'confirmed';
      record: TransactionRecord;
      story: Story | undefined;
      goOn: (next: () => Promise<Intent<unknown>>) => void;
    }
  /** `retry` may be given a transaction to make first, such as a missing trustline. */
  | { name: 'stopped'; error: unknown; retry: (fix: Intent<unknown> | undefined) => void };

export interface RunView {
  title: string;
  step: Step;
}

const CANCELLABLE: Step['name'][] = ['queued', 'preparing', 'review', 'askingAgain', 'signing'];

function Review({ prepared, rebuiltBecause }: ReviewStep): ReactNode {
  const shortfall = whyOwnKeyFallsShort(prepared.quorum, prepared.account);
  return (
    <>
      <WalletObstacle />
      <StrayPromptNotice />
      <BalanceCaution prepared={prepared} />
      <ReviewDetails prepared={prepared} rebuiltBecause={rebuiltBecause} />
      {shortfall && <Notice title="Others must sign too.">{shortfall}</Notice>}
    </>
  );
}

function ReviewButton({ prepared, confirm, signElsewhere }: ReviewStep): ReactNode {
  const wrongNetwork = useWrongNetwork();
  const hasNoWallet = useSession().kind === 'address';
  return hasNoWallet || whyOwnKeyFallsShort(prepared.quorum, prepared.account) ? (
    <Button variant="primary" onClick={signElsewhere}>
      Sign elsewhere
    </Button>
  ) : (
    <Button variant="primary" blockedBy={wrongNetwork} hideReason onClick={() => confirm()}>
      Confirm and sign
    </Button>
  );
}

interface TransactionDialogProps {
  account: string;
  view: Store<RunView>;
  onClose: () => void;
}

function Body({ account, view, onClose }: TransactionDialogProps): ReactNode {
  const { step } = useStore(view);
  switch (step.name) {
    case 'queued':
      return <Queued account={account} />;
    case 'preparing':
      return <Checking />;
    case 'review':
      return <Review {...step} />;
    case 'askingAgain':
      return <Cautions cautions={step.cautions} tone="danger" />;
    case 'signing':
      return (
        <>
          <Progress at="Sign" />
          <WhatToCompare prepared={step.prepared} />
          <WalletObstacle />
          <StrayPromptNotice />
          <ReviewDetails prepared={step.prepared} rebuiltBecause={undefined} />
        </>
      );
    case 'exported':
      return <HandOver prepared={step.prepared} onLeave={onClose} />;
    case 'cancelled':
      return (
        <>
          <Text>Cancelled. Nothing was sent.</Text>
          <StrayPromptNotice />
        </>
      );
    case 'sending':
      return (
        <Sending record={step.record}>
          You can close this: it is followed to its end, and listed in Activity.
        </Sending>
      );
    case 'confirmed':
      return <Receipt record={step.record} story={step.story} />;
    case 'stopped':
      return <StoppedNotice error={step.error} />;
  }
}

export function TransactionDialog(props: TransactionDialogProps): ReactNode {
  const { account, view, onClose } = props;
  const { title, step } = useStore(view);
  const isDone = step.name === 'confirmed';
  const next = isDone && step.story?.next;
  const footer = (
    <>
      <Button variant={isDone && !next ? 'primary' : 'secondary'} onClick={onClose}>
        {isDone ? 'Done' : CANCELLABLE.includes(step.name) ? 'Cancel' : 'Close'}
      </Button>
      {next && (
        <Button variant="primary" onClick={() => step.goOn(next.intent)}>
          {next.label}
        </Button>
      )}
      {step.name === 'review' && <ReviewButton {...step} />}
      {step.name === 'askingAgain' && (
        <Button variant="danger" onClick={() => step.confirm()}>
          Sign anyway
        </Button>
      )}
      {step.name === 'stopped' && (
        <RetryButton account={account} error={step.error} retry={step.retry} />
      )}
    </>
  );
  return (
    <Dialog title={<UserText>{title}</UserText>} onClose={onClose} footer={footer}>
      <Body {...props} />
    </Dialog>
  );
}
