import { type Chain, createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { createLive, type Live, refreshBalancesOnReturn, watchWhileVisible } from './live.ts';

export interface Connected {
  chain: Chain;
  live: Live;
  /** Follows the ledger from the first call on, unless the servers do not fit the config. */
  follow: () => void;
}

/** Asks nothing of the network yet. */
export function connect(config: Config): Connected {
  const chain = createChain(config);
  const live = createLive(chain);
  let isFollowing = false;
  function follow(): void {
    if (isFollowing) return;
    isFollowing = true;
    live.setupError.subscribe(watchWhileVisible(live.watcher));
    refreshBalancesOnReturn(live);
  }
  return { chain, live, follow };
}
