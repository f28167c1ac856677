// One transaction as the user lives it: `execute` does the work, and this keeps the dialog in step.
import type { Live } from '#chain/live.ts';
import { createStore } from '#chain/store.ts';
import type { Chain } from '#client/chain.ts';
import { ledgerTimeNow } from '#client/events/watch.ts';
import { unlessAborted } from '#client/sleep.ts';
import { type Confirmed, execute } from '#client/transactions/execute.ts';
import type { Intent, Story } from '#client/transactions/intent.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { TransactionRun, Wallet } from '../context.ts';
import { requireWithinOwnLimits } from '../limits/enforce.ts';
import { browserJournal } from '../records/journal.ts';
import { withPromptTracking } from './prompts.ts';
import { PastLimitError, secondLookAt } from './second-look.ts';
import { type RunView, type Step, TransactionDialog } from './transaction-dialog.tsx';

export type IntentBuilder<Result> = (account: string) => Intent<Result> | Promise<Intent<Result>>;

interface Surroundings {
  chain: Chain;
  live: Live;
  wallet: Wallet;
  signer: Signer;
}

let runCount = 0;

/** An unreadable result must not cost the user their receipt. */
function storyOf<Result>(intent: Intent<Result>, confirmed: Confirmed<Result>): Story | undefined {
  try {
    return intent.tell?.(confirmed);
  } catch {
    return undefined;
  }
}

export async function runTransaction<Result>(
  surroundings: Surroundings,
  build: IntentBuilder<Result>,
): Promise<Confirmed<Result> | undefined> {
  const { chain, live, wallet, signer } = surroundings;
  const view = createStore<RunView>({ title: 'Transaction', step: { name: 'preparing' } });
  const show = (step: Step): void => view.set({ ...view.get(), step });
  const cancelled = new AbortController();
  const walletName = wallet.session.get().name ?? '';
  let stopWatching: (() => void) | undefined;

  const isOwnerConnected = (): boolean => wallet.session.get().signer?.address === signer.address;

  function open(): void {
    wallet.shownRun.set(run);
    // Nothing of one account may stay on screen under another. A locked wallet has no account, and
    // unlocking it is part of signing, so that does not count.
    stopWatching = wallet.session.subscribe(() => {
      const { name, address } = wallet.session.get();
      const isLocked = name !== undefined && address === undefined;
      if (!isLocked && !isOwnerConnected()) close();
    });
  }

  /** Before sending this cancels. Afterwards it only hides: a sent transaction is always followed. */
  function close(): void {
    stopWatching?.();
    if (wallet.shownRun.get() === run) wallet.shownRun.set(undefined);
    if (view.get().step.name !== 'sending') cancelled.abort();
  }

  /** Ends the run, but leaves the dialog open with what the user has still to do. */
  function endAt(step: Step): void {
    show(step);
    cancelled.abort();
  }

  function dismiss(): void {
    if (view.get().step.name === 'signing') endAt({ name: 'cancelled' });
    else close();
  }

  function goOn(next: IntentBuilder<unknown>): void {
    close();
    void runTransaction(surroundings, next);
  }

  function comeBack(): void {
    if (!wallet.shownRun.get() && isOwnerConnected()) open();
  }

  /** Waits for the user's answer, and brings a hidden dialog back to ask for it. */
  function ask<Answer>(step: (answer: (value: Answer) => void) => Step): Promise<Answer> {
    const answered = new Promise<Answer>((resolve) => show(step(resolve)));
    if (!cancelled.signal.aborted) comeBack();
    if (wallet.shownRun.get() !== run) cancelled.abort();
    return unlessAborted(answered, cancelled.signal);
  }

  function send<T>(intent: Intent<T>, movedBecause?: string): Promise<Confirmed<T>> {
    view.set({ title: intent.title, step: { name: 'preparing' } });
    const head = live.head.get();
    const { signal } = cancelled;
    const prompting = {
      wallet: walletName,
      title: intent.title,
      signal,
      onLateSignature: comeBack,
    };
    let reviewed: Prepared<T>;
    const lookAgain = secondLookAt(intent, async (cautions) => {
      await ask<void>((confirm) => ({ name: 'askingAgain', cautions, confirm }));
      show({ name: 'preparing' });
    });
    return execute(chain, withPromptTracking(signer, prompting), intent, {
      askedAt: head && ledgerTimeNow(head),
      journal: browserJournal(live),
      signal,
      patienceMs: Infinity,
      onStage: (stage) =>
        show(stage.name === 'sending' ? stage : { name: stage.name, prepared: reviewed }),
      async review(prepared, rebuiltBecause = movedBecause) {
        reviewed = prepared;
        await requireWithinOwnLimits(chain, prepared);
        const signElsewhere = (): void => endAt({ name: 'exported', prepared });
        await ask<void>((confirm) => ({
          name: 'review',
          prepared,
          rebuiltBecause,
          confirm,
          signElsewhere,
        }));
        show({ name: 'preparing' });
        await lookAgain();
        // Another tab may have tightened them during the review.
        await requireWithinOwnLimits(chain, prepared);
      },
    });
  }

  /** A builder that reads no fresh figure ends at the simulation's refusal, which costs nothing. */
  async function buildAndSend(movedBecause?: string): Promise<[Intent<Result>, Confirmed<Result>]> {
    const intent = await build(signer.address);
    try {
      return [intent, await send(intent, movedBecause)];
    } catch (error) {
      if (error instanceof PastLimitError) return buildAndSend(error.message);
      throw error;
    }
  }

  async function untilConfirmed(): Promise<[Intent<Result>, Confirmed<Result>]> {
    let fix: Intent<unknown> | undefined;
    for (;;) {
      try {
        if (fix) await send(fix);
        return await buildAndSend();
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
      <TransactionDialog key={runCount++} account={signer.address} view={view} onClose={dismiss} />
    ),
  };
  open();

  try {
    const [intent, confirmed] = await unlessAborted(untilConfirmed(), cancelled.signal);
    show({ name: 'confirmed', record: confirmed.record, story: storyOf(intent, confirmed), goOn });
    return confirmed;
  } catch (error) {
    if (cancelled.signal.aborted) return undefined;
    throw error;
  }
}
