import { type Governance, readGovernance } from '#client/access/governance.ts';
import type { Chain } from '#client/chain.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';

/** The banners read it on every page, so using it elsewhere costs no request. */
export function governanceQuery(chain: Chain): ChainQuery<Governance> {
  return chainQuery({
    key: ['access', 'governance'],
    read: () => readGovernance(chain),
    refreshOn: [on('access')],
  });
}
