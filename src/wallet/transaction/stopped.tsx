// A transaction that did not confirm: what happened to the money, and the way forward.
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { describeError, FundsError } from '#client/errors/errors.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import { TransactionError } from '#client/transactions/execute.ts';
import { addTrustlineIntent, type Intent } from '#client/transactions/intent.ts';
import { Button } from '#ui/controls/button.tsx';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Code } from '#ui/text/text.tsx';
import { FriendbotButton } from '../connection/friendbot-button.tsx';
import { NotAllowedError } from '../connectors/errors.ts';
import { OwnLimitError } from '../limits/own-limit-error.ts';

const isUnknown = (error: unknown): boolean =>
  error instanceof TransactionError && error.record.status === 'unknown';

function headline(error: unknown): { title: string; cost: string } {
  if (error instanceof OwnLimitError) return { title: 'Stopped by your own limit', cost: '' };
  if (!(error instanceof TransactionError)) return { title: 'Not sent', cost: '' };
  const { status, applied } = error.record;
  if (status === 'unknown')
    return { title: 'Outcome unknown', cost: 'Check your balance before you pay again.' };
  const cost = applied
    ? `Only the network fee of ${formatXlm(applied.feeCharged)} was charged.`
    : 'Nothing was charged.';
  return { title: status === 'expired' ? 'Expired' : 'Failed', cost };
}

export function StoppedNotice({ error }: { error: unknown }): ReactNode {
  const { message, details } = describeError(error);
  const { title, cost } = headline(error);
  return (
    <>
      <Notice tone={isUnknown(error) ? 'warning' : 'danger'} title={title}>
        {message} {cost}
      </Notice>
      {details && (
        <Disclosure summary="Technical details">
          <Code block>{details}</Code>
        </Disclosure>
      )}
    </>
  );
}

interface RetryButtonProps {
  account: string;
  error: unknown;
  retry: (fix: Intent<unknown> | undefined) => void;
}

export function RetryButton({ account, error, retry }: RetryButtonProps): ReactNode {
  const { friendbotUrl } = useChain().config;
  if (isUnknown(error) || error instanceof OwnLimitError) return null;
  if (error instanceof FundsError && error.problem === 'no-account' && friendbotUrl) {
    return <FriendbotButton account={account} onFunded={() => retry(undefined)} />;
  }
  const again = error instanceof NotAllowedError ? 'Reconnect and try again' : 'Try again';
  const needsTrustline = error instanceof FundsError && error.problem === 'no-trustline';
  return (
    <Button
      variant="primary"
      onClick={() => retry(needsTrustline ? addTrustlineIntent(error.token, account) : undefined)}
    >
      {needsTrustline ? `Add ${error.token.symbol} trustline` : again}
    </Button>
  );
}
