import { on, chainQuery, type ChainQuery } from '../../chain/query.ts';
import { readInstalledCode, type InstalledCode } from '../../client/access/contracts.ts';
import { readGovernance, type Governance } from '../../client/access/governance.ts';
import type { Chain } from '../../client/chain.ts';

// The banners need these two on every page, so nothing else is imported with them.

export function governanceQuery(chain: Chain): ChainQuery<Governance> {
  return chainQuery({
    key: ['access', 'governance'],
    read: () => readGovernance(chain),
    refreshOn: [on('access')],
  });
}

export function installedCodeQuery(chain: Chain): ChainQuery<InstalledCode[]> {
  return chainQuery({
    key: ['access', 'code'],
    read: () => readInstalledCode(chain),
    refreshOn: [on('access', ({ name }) => name === 'UpgradeTakenEvent')],
  });
}
