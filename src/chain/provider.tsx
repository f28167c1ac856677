import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { ChainContext } from './context.ts';
import { createLive, refreshBalancesOnReturn, watchWhileVisible } from './live.ts';
import { useStore } from './store.ts';

export function ChainProvider({
  config,
  children,
}: {
  config: Config;
  children: ReactNode;
}): ReactNode {
  const [value] = useState(() => {
    const chain = createChain(config);
    return { chain, live: createLive(chain) };
  });
  useEffect(() => watchWhileVisible(value.live.watcher), [value]);
  useEffect(() => refreshBalancesOnReturn(value.live), [value]);
  const setupError = useStore(value.live.setupError);
  if (setupError) throw setupError;
  return (
    <ChainContext value={value}>
      <QueryClientProvider client={value.live.queryClient}>{children}</QueryClientProvider>
    </ChainContext>
  );
}
