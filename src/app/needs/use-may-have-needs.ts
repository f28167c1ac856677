import { useKept } from '#chain/kept/use-kept.ts';
import { WATCHLIST } from '#chain/watchlist/watchlist.ts';
import { useSession } from '#wallet/context.ts';

export function useIsWatching(): boolean {
  const [{ pools, creators }] = useKept(WATCHLIST);
  return pools.length + creators.length > 0;
}

/** False for a visitor with no account and no watchlist, who is spared the code and the reads. */
export function useMayHaveNeeds(): boolean {
  const { kind } = useSession();
  return useIsWatching() || kind !== 'none';
}
