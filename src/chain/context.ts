import { type Context, createContext, use } from 'react';
import type { Chain } from '#client/chain.ts';
import type { Connected } from './connect.ts';
import type { Live } from './live.ts';

export const ChainContext = createContext<Connected | undefined>(undefined);

export function useProvided<T>(context: Context<T | undefined>): T {
  const value = use(context);
  if (value === undefined) throw new Error('A component is outside the provider that it needs.');
  return value;
}

export function useChain(): Chain {
  return useProvided(ChainContext).chain;
}

export function useLive(): Live {
  return useProvided(ChainContext).live;
}
