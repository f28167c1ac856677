import type { Query, QueryClient } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import { RpcError } from '#client/errors/errors.ts';
import { createStore, type Store } from './store.ts';

export function hasFailed({ state }: Query): boolean {
  return state.error instanceof RpcError && state.error.isTransient;
}

/** Whether something on screen may be an earlier answer. `recount` is for after each poll. */
export function trackOldFigures(
  { rpc }: Chain,
  queryClient: QueryClient,
): { showsOldFigures: Store<boolean>; recount: () => void } {
  const showsOldFigures = createStore(false);
  const isOld = (query: Query): boolean =>
    hasFailed(query) && query.state.data !== undefined && query.isActive();
  let isWaiting = false;
  rpc.retrier.onLongWait = (value) => {
    isWaiting = value;
    // A wait may end in failure, so only the next count can take the warning down.
    if (isWaiting) showsOldFigures.set(true);
  };
  return {
    showsOldFigures,
    recount: () =>
      showsOldFigures.set(isWaiting || queryClient.getQueryCache().getAll().some(isOld)),
  };
}
