import { useEffect, useEffectEvent } from 'react';
import { useNavigate } from 'react-router';
import { useChain, useLive } from '#chain/context.ts';
import { openKept } from '#chain/kept/kept.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import type { LedgerWatcher } from '#client/events/watch.ts';
import { sleep } from '#client/sleep.ts';
import type { NeedsSummary } from '../state.ts';
import { isPermitted, show } from './device.ts';
import { messagesFor, takeUntold, TOLD, WANTS_NOTIFICATIONS } from './news.ts';

/** Half a minute on a public network. The shortest time to dispute is an hour. */
const LEDGERS_BETWEEN_POLLS = 6;
const SHORTEST_WAIT_MS = 1500;

/** The usual poll rests in a hidden tab, which is just when a notification is of use. */
async function pollWhileHidden(
  watcher: LedgerWatcher,
  ledgerCloseMs: number,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    await sleep(Math.max(LEDGERS_BETWEEN_POLLS * ledgerCloseMs, SHORTEST_WAIT_MS), signal);
    if (document.hidden && !signal.aborted) await watcher.poll();
  }
}

/** Notifies of each need once, for someone who has asked for that. */
export function useNotifications(account: string | undefined, summary: NeedsSummary): void {
  const { config, ledgerCloseMs } = useChain();
  const { watcher } = useLive();
  const navigate = useNavigate();
  const isOn = useKept(WANTS_NOTIFICATIONS)[0] && isPermitted();

  useEffect(() => {
    if (!isOn) return undefined;
    const polling = new AbortController();
    void pollWhileHidden(watcher, ledgerCloseMs, polling.signal);
    return () => polling.abort();
  }, [isOn, watcher, ledgerCloseMs]);

  const tell = useEffectEvent(() => {
    const told = openKept(TOLD, config, account);
    // Every open tab learns of a need in the same ledger.
    void navigator.locks.request('conviction.notified', () => {
      for (const message of messagesFor(takeUntold(told, summary.waiting)))
        show(message, () => void navigate(message.to));
    });
  });
  const ids = summary.isLoading ? '' : summary.waiting.map(({ id }) => id).join();
  useEffect(() => {
    if (isOn && ids) tell();
  }, [isOn, ids]);
}
