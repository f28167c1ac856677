import { useEffect, type ReactNode } from 'react';
import { AfterFirstData } from '#chain/views/after-first-data.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { useAccount, useSession } from '#wallet/context.ts';
import { ErrorBoundary } from '../error-boundary.tsx';
import { needsSummary } from './state.ts';
import { useMayHaveNeeds } from './use-may-have-needs.ts';

function Failed(): ReactNode {
  useEffect(() => {
    needsSummary.set({ waiting: [], upcoming: [], isLoading: false, unchecked: ['anything'] });
    return () => needsSummary.set(undefined);
  }, []);
  return null;
}

const Attendant = onDemand(async () => (await import('./attendant.tsx')).Attendant, {
  failed: () => <Failed />,
});

export function StartAttendant(): ReactNode {
  const account = useAccount();
  const isRestoring = useSession().kind === 'restoring';
  if (!useMayHaveNeeds() || isRestoring) return null;
  return (
    <AfterFirstData key={account}>
      <ErrorBoundary fallback={() => <Failed />}>
        <Attendant account={account} />
      </ErrorBoundary>
    </AfterFirstData>
  );
}
