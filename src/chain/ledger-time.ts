import { useCallback, useSyncExternalStore } from 'react';
import { ledgerTimeNow } from '#client/events/watch.ts';
import { useLive } from './context.ts';

/**
 * Unix seconds on the ledger's clock, or undefined until the first answer. The component renders
 * again every `stepSeconds`, so ask for no more precision than is shown.
 */
export function useLedgerTime(stepSeconds = 1): bigint | undefined {
  const { head } = useLive();
  const subscribe = useCallback(
    (notify: () => void) => {
      const timer = setInterval(notify, 1000);
      const unsubscribe = head.subscribe(notify);
      return () => {
        clearInterval(timer);
        unsubscribe();
      };
    },
    [head],
  );
  return useSyncExternalStore(subscribe, () => {
    const latest = head.get();
    return latest && BigInt(Math.floor(ledgerTimeNow(latest) / stepSeconds) * stepSeconds);
  });
}
