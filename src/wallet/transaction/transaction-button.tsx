import type { ReactNode } from 'react';
import { drafts } from '#chain/fields/drafts.ts';
import type { Confirmed } from '#client/transactions/execute.ts';
import { Button, type ButtonLook } from '#ui/controls/button.tsx';
import { useAccount, useWallet, useWrongNetwork } from '../context.ts';
import type { IntentBuilder } from './run.tsx';
import { useTransaction } from './use-transaction.ts';

interface TransactionButtonProps<Result> extends ButtonLook {
  /** Called on click, and again if the user retries. Leave it undefined while the form is incomplete. */
  intent: IntentBuilder<Result> | undefined;
  /** Why it cannot be done now. */
  blockedBy?: string;
  hideReason?: boolean;
  /** The form whose drafts this sends. They are cleared on confirmation, on whatever page. */
  draft?: string;
  /** Stores something of the result, on whatever page the user is by then. */
  keep?: (result: Result) => void;
  /** Not called if the user has moved to another page by then. */
  onConfirmed?: (result: Result, confirmed: Confirmed<Result>) => void;
  'aria-label'?: string;
  children: ReactNode;
}

/** Every write in the app is one of these. In a form, Enter presses the first. */
export function TransactionButton<Result>({
  intent,
  blockedBy,
  draft,
  keep,
  onConfirmed,
  variant = 'primary',
  ...button
}: TransactionButtonProps<Result>): ReactNode {
  const account = useAccount();
  const wrongNetwork = useWrongNetwork();
  const { run, isBusy } = useTransaction();
  const { isChoosing } = useWallet();
  const formProblem = blockedBy ?? (intent ? undefined : 'Complete the form first.');

  async function start(): Promise<void> {
    if (account === undefined || !intent) return isChoosing.set(true);
    const page = location.pathname;
    const confirmed = await run(intent);
    if (confirmed) keep?.(confirmed.result);
    if (confirmed && draft) drafts.clearForm(account, page, draft);
    if (confirmed && location.pathname === page) onConfirmed?.(confirmed.result, confirmed);
  }

  return (
    <Button
      {...button}
      type="submit"
      variant={variant}
      busy={isBusy}
      blockedBy={wrongNetwork ?? (account === undefined || isBusy ? undefined : formProblem)}
      onClick={() => void start()}
    />
  );
}
