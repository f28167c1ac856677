import { useSyncExternalStore } from 'react';
import { useChain } from '../context.ts';
import { type Kept, type KeptFormat, openKept } from './kept.ts';

/** A kept value, as any tab last wrote it. Pass `account` for a format of that scope. */
export function useKept<T>(format: KeptFormat<T>, account?: string): [T, Kept<T>['update']] {
  const kept = openKept(format, useChain().config, account);
  return [useSyncExternalStore(kept.subscribe, kept.get), kept.update];
}
