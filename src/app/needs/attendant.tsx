import { useEffect, type ReactNode } from 'react';
import { useLive } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { useStore } from '#chain/store.ts';
import { useNotifications } from './notifications/use-notifications.ts';
import { useReports } from './sources.ts';
import { isStaff, needsSummary } from './state.ts';
import { summarise } from './summarise.ts';

const CLOCK_STEP_SECONDS = 5;

/** Keeps `state.ts` up to date on every page, and renders nothing. */
export function Attendant({ account }: { account: string | undefined }): ReactNode {
  const now = useLedgerTime(CLOCK_STEP_SECONDS);
  const isConnected = useStore(useLive().connection) === 'live';
  const reports = useReports(account, now ?? 0n);
  const summary = summarise(now === undefined ? [] : reports, isConnected);
  if (now === undefined) summary.isLoading = true;
  const hasRole = Boolean(useRoles(account)?.length);

  useEffect(() => {
    needsSummary.set(summary);
    isStaff.set(hasRole);
  });
  useEffect(
    () => () => {
      needsSummary.set(undefined);
      isStaff.set(false);
    },
    [],
  );
  useNotifications(account, summary);
  return null;
}
