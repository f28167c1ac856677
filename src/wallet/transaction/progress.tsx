// The waits of a transaction: for its turn, for its simulation, and for the ledger.
import { type ReactNode, useEffect, useState } from 'react';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Steps } from '#ui/feedback/steps.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { StorageNotice } from '../records/storage-notice.tsx';
import { findOpenPrompt } from './prompts.ts';

const STEPS = ['Check', 'Sign', 'Send'] as const;
/** About three ledgers. After that the wait deserves an explanation. */
const SLOW_MS = 15_000;
const PROMPT_POLL_MS = 1000;

export function Progress({ at }: { at: (typeof STEPS)[number] }): ReactNode {
  return <Steps label="Progress" steps={STEPS} current={STEPS.indexOf(at)} />;
}

export function Checking({
  children = 'Checking it against the ledger…',
}: {
  children?: string;
}): ReactNode {
  return (
    <>
      <Progress at="Check" />
      <div role="status">
        <Text tone="muted">
          <UserText>{children}</UserText>
        </Text>
      </div>
    </>
  );
}

export function Queued({ account }: { account: string }): ReactNode {
  const [prompt, setPrompt] = useState<string>();
  useEffect(() => {
    const look = (): void => void findOpenPrompt(account).then(setPrompt);
    const timer = setInterval(look, PROMPT_POLL_MS);
    look();
    return () => clearInterval(timer);
  }, [account]);
  return (
    <Checking>
      {prompt
        ? `${prompt} Answer or cancel that first.`
        : 'Waiting for this account’s earlier transactions…'}
    </Checking>
  );
}

/** `children` says what closing the view would mean. */
export function Sending({
  record,
  children,
}: {
  record: TransactionRecord;
  children: string;
}): ReactNode {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <>
      <Progress at="Send" />
      <Notice title={isSlow ? 'The outcome is not known yet.' : 'Waiting for the ledger.'}>
        {isSlow && 'It may still go through, so do not pay again. '}
        {children}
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
