import type { Pausable } from '#client/access/pause.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';

export function pausedQuery(chain: Chain, contract: Pausable): ChainQuery<boolean> {
  return chainQuery({
    key: [contract, 'paused'],
    read: () => read(chain, chain[contract].is_paused()),
    refreshOn: [on(contract, ({ name }) => name === 'PauseEvent' || name === 'UnpauseEvent')],
  });
}
