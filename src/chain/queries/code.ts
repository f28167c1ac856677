import { useQuery } from '@tanstack/react-query';
import { type InstalledCode, readInstalledCode } from '#client/access/contracts.ts';
import { type Versioned, versionOfCode } from '#client/access/versions.ts';
import type { Chain } from '#client/chain.ts';
import { useChain } from '../context.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';

const onUpgrade = on('access', ({ name }) => name === 'UpgradeTakenEvent');

/** The banners read it on every page, so using it elsewhere costs no request. */
export function installedCodeQuery(chain: Chain): ChainQuery<InstalledCode[]> {
  return chainQuery({
    key: ['access', 'code'],
    read: () => readInstalledCode(chain),
    refreshOn: [onUpgrade],
  });
}

export function versionQuery(chain: Chain, contract: Versioned): ChainQuery<number> {
  return chainQuery({
    key: [contract, 'version'],
    async read(cached) {
      const installed = await cached(installedCodeQuery(chain));
      const { wasmHash } = installed.find(({ name }) => name === contract) ?? {};
      return versionOfCode(chain, contract, wasmHash);
    },
    refreshOn: [onUpgrade],
  });
}

/** False until it is known, so that nothing is offered which the installed code cannot do. */
export function useHasVersion(contract: Versioned, version: number): boolean {
  return (useQuery(versionQuery(useChain(), contract)).data ?? 0) >= version;
}
