import type { Config } from '../config.ts';
import { assetAddress, contractAddress, type Origin } from './creation.ts';
import type { DeploySettings } from './settings.ts';

export type Addresses = Pick<Config, 'contracts' | 'oracles' | 'tokens' | 'vaults'>;

const ORACLE_PAIRS = ['BTC_USDT', 'XLM_USDT'];

/** `part` is a contract's name, or an oracle's pair. Changing this would orphan deployments. */
export function originOf({ admin, name }: DeploySettings, part: string): Origin {
  return { deployer: admin, label: `${name}/${part}` };
}

/** In a deployment that another admin began, this is not where `originOf` leads. */
export function addressOfPart(
  { contracts, oracles, tokens, vaults }: Addresses,
  part: string,
): string {
  const parts: Partial<Record<string, string>> = {
    ...oracles,
    ...contracts,
    token: tokens.BTC,
    vault: vaults.XLM,
  };
  const address = parts[part];
  if (!address) throw new Error(`The deployment has no ${part}.`);
  return address;
}

export const isIssuer = (source: string): boolean => source.startsWith('G');

/** Where a deployment's contracts are or will be. This follows from the settings alone. */
export function deploymentAddresses(settings: DeploySettings): Addresses {
  const { networkPassphrase, relayer, withTestContracts } = settings;
  const at = (part: string): string => contractAddress(networkPassphrase, originOf(settings, part));
  const tokens = Object.entries(settings.tokens).map(([symbol, source]): [string, string] => [
    symbol,
    isIssuer(source) ? assetAddress(networkPassphrase, symbol, source) : source,
  ]);
  return {
    contracts: {
      access: at('access'),
      keys: at('keys'),
      markets: at('markets'),
      commitments: at('commitments'),
      donations: at('donations'),
    },
    oracles: relayer ? Object.fromEntries(ORACLE_PAIRS.map((pair) => [pair, at(pair)])) : {},
    tokens: {
      XLM: assetAddress(networkPassphrase, 'XLM'),
      ...Object.fromEntries(tokens),
      ...(withTestContracts && { BTC: at('token') }),
    },
    vaults: withTestContracts ? { XLM: at('vault') } : {},
  };
}
