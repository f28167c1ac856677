import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { Connected } from './connect.ts';
import { ChainContext } from './context.ts';
import { useStore } from './store.ts';

export function ChainProvider({
  connected,
  children,
}: {
  connected: Connected;
  children: ReactNode;
}): ReactNode {
  useEffect(() => connected.follow(), [connected]);
  const setupError = useStore(connected.live.setupError);
  if (setupError) throw setupError;
  return (
    <ChainContext value={connected}>
      <QueryClientProvider client={connected.live.queryClient}>{children}</QueryClientProvider>
    </ChainContext>
  );
}
