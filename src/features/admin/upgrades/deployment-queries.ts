import { on, chainQuery, type ChainQuery } from '#chain/query.ts';
import { readInstalledCode, type InstalledCode } from '#client/access/contracts.ts';
import type { Chain } from '#client/chain.ts';

// The banners need this on every page, so nothing else is imported with it.
export function installedCodeQuery(chain: Chain): ChainQuery<InstalledCode[]> {
  return chainQuery({
    key: ['access', 'code'],
    read: () => readInstalledCode(chain),
    refreshOn: [on('access', ({ name }) => name === 'UpgradeTakenEvent')],
  });
}
