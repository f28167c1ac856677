// Adding to a deployment that exists, whoever made it.
import { readGovernance } from '../access/governance.ts';
import type { Chain } from '../chain.ts';
import { networkName } from '../config.ts';
import { ClientError } from '../errors/errors.ts';
import { type Addresses, deploymentAddresses } from './addresses.ts';
import type { DeploySettings } from './settings.ts';
import { exists } from './steps.ts';

function namedAddresses({
  contracts,
  oracles,
  tokens,
  vaults,
}: Addresses): [field: string, address: string][] {
  return Object.entries({ contracts, oracles, tokens, vaults }).flatMap(([group, addresses]) =>
    Object.entries(addresses).map(([name, address]): [string, string] => [
      `${group}.${name}`,
      address,
    ]),
  );
}

export const hasAddress = (addresses: Addresses, wanted: string): boolean =>
  namedAddresses(addresses).some(([, address]) => address === wanted);

/** Nothing is dropped and none of our contracts is replaced. A token that is asked for takes its symbol. */
export function extendedAddresses(settings: DeploySettings, earlier: Addresses): Addresses {
  const own = deploymentAddresses(settings);
  const asked = Object.entries(own.tokens).filter(([symbol]) => symbol in settings.tokens);
  return {
    contracts: { ...own.contracts, ...earlier.contracts },
    oracles: { ...own.oracles, ...earlier.oracles },
    tokens: { ...own.tokens, ...earlier.tokens, ...Object.fromEntries(asked) },
    vaults: { ...own.vaults, ...earlier.vaults },
  };
}

/** As after a reset of testnet, a config can name what is gone and these settings would not make. */
export async function requireEarlierContracts(
  chain: Chain,
  settings: DeploySettings,
): Promise<void> {
  const own = deploymentAddresses(settings);
  for (const [field, address] of namedAddresses(chain.config)) {
    if (hasAddress(own, address) || (await exists(chain, address))) continue;
    throw new ClientError(
      `config.json has ${field} at ${address}, where ${networkName(chain.passphrase)} has no contract. Correct it, or choose another --out.`,
    );
  }
}

export async function requireAdmin(chain: Chain, account: string): Promise<void> {
  if (!(await exists(chain, chain.access.address))) return;
  const { admin } = await readGovernance(chain);
  if (admin === account) return;
  throw new ClientError(
    `Only its admin, ${admin}, can add to this deployment. For a new one, choose another --out and --name.`,
  );
}
