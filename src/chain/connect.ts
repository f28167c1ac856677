import { type Chain, createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { createLive, type Live, refreshBalancesOnReturn, watchWhileVisible } from './live.ts';

export interface Connected {
  chain: Chain;
  live: Live;
}

/** Follows the ledger for as long as the page lives, unless the servers do not fit `config`. */
export function connect(config: Config): Connected {
  const chain = createChain(config);
  const live = createLive(chain);
  live.setupError.subscribe(watchWhileVisible(live.watcher));
  refreshBalancesOnReturn(live);
  return { chain, live };
}
