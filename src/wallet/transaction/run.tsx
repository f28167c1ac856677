// One transaction as the user lives it: `execute` does the work, and this keeps the dialog in step.
import type { Live } from '#chain/live.ts';
import { createStore } from '#chain/store.ts';
import type { Chain } from '#client/chain.ts';
import { ledgerTimeNow } from '#client/events/watch.ts';
import { unlessAborted } from '#client/sleep.ts';
import { type Confirmed, execute } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { TransactionRun, Wallet } from '../context.ts';
import { browserJournal } from '../records/journal.ts';
import { type RunView, TransactionDialog } from './transaction-dialog.tsx';

export type IntentBuilder<Result> = (account: string) => Intent<Result> | Promise<Intent<Result>>;

interface Surroundings {
  chain: Chain;
  live: Live;
  wallet: Wallet;
  signer: Signer;
}

let runCount = 0;

export async function runTransaction<Result>(
  { chain, live, wallet, signer }: Surroundings,
  build: IntentBuilder<Result>,
): Promise<Confirmed<Result> | undefined> {
  const view = createStore<RunView>({ title: 'Transaction', step: { name: 'preparing' } });
  const show = (step: RunView['step']): void => view.set({ ...view.get(), step });
  const cancelled = new AbortController();

  /** Before sending this cancels. Afterwards it only hides: a sent transaction is always followed. */
  function close(): void {
    if (wallet.shownRun.get() === run) wallet.shownRun.set(undefined);
    if (view.get().step.name !== 'sending') cancelled.abort();
  }

  const isOwnerConnected = (): boolean => wallet.session.get().signer?.address === signer.address;

  /** Waits for the user's answer, and brings a hidden dialog back to ask for it. */
  function ask<Answer>(
    step: (answer: (value: Answer) => void) => RunView['step'],
  ): Promise<Answer> {
    const answered = new Promise<Answer>((resolve) => show(step(resolve)));
    if (!wallet.shownRun.get() && isOwnerConnected() && !cancelled.signal.aborted)
      wallet.shownRun.set(run);
    if (wallet.shownRun.get() !== run) cancelled.abort();
    return unlessAborted(answered, cancelled.signal);
  }

  function send<T>(intent: Intent<T>): Promise<Confirmed<T>> {
    view.set({ title: intent.title, step: { name: 'preparing' } });
    const head = live.head.get();
    return execute(chain, signer, intent, {
      askedAt: head && ledgerTimeNow(head),
      journal: browserJournal(live),
      signal: cancelled.signal,
      patienceMs: Infinity,
      onStage: show,
      review: (prepared, rebuiltBecause) =>
        ask<void>((confirm) => ({ name: 'review', prepared, rebuiltBecause, confirm })),
    });
  }

  async function untilConfirmed(): Promise<Confirmed<Result>> {
    let fix: Intent<unknown> | undefined;
    for (;;) {
      try {
        if (fix) await send(fix);
        return await send(await build(signer.address));
      } catch (error) {
        cancelled.signal.throwIfAborted();
        fix = await ask<Intent<unknown> | undefined>((retry) => ({
          name: 'stopped',
          error,
          retry,
        }));
      }
    }
  }

  const run: TransactionRun = {
    dialog: (
      <TransactionDialog key={runCount++} account={signer.address} view={view} onClose={close} />
    ),
  };
  wallet.shownRun.set(run);
  // Nothing of one account may stay on screen under another. A locked wallet has no account, and
  // unlocking it is part of signing, so that does not count.
  const stopWatching = wallet.session.subscribe(() => {
    const session = wallet.session.get();
    const isLocked = session.kind === 'freighter' && !session.signer;
    if (!isLocked && !isOwnerConnected()) close();
  });
  cancelled.signal.addEventListener('abort', stopWatching);

  try {
    const confirmed = await unlessAborted(untilConfirmed(), cancelled.signal);
    show({ name: 'confirmed', record: confirmed.record });
    if (wallet.shownRun.get() !== run) stopWatching();
    return confirmed;
  } catch (error) {
    if (cancelled.signal.aborted) return undefined;
    throw error;
  }
}
