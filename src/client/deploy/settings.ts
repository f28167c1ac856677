import { MAINNET_PASSPHRASE } from '../config.ts';

export interface DeploySettings {
  networkPassphrase: string;
  /** The account that deploys and pays, and is the first admin. */
  admin: string;
  /** With the admin, this fixes every address. Another name gives another deployment. */
  name: string;
  upgradeDelaySeconds: bigint;
  treasury: string;
  operators: string[];
  allocators: string[];
  /** Who posts prices. Without one, no oracle is deployed. */
  relayer: string | undefined;
  /** To list beside XLM, by symbol: an asset's issuer (G…) or a token contract (C…). */
  tokens: Record<string, string>;
  /** SEP-40 feeds to list beside our own oracles. */
  feeds: string[];
  /** Adds a BTC token that the admin mints, and an XLM vault. */
  withTestContracts: boolean;
}

const MIN_MAINNET_UPGRADE_DELAY_SECONDS = 48n * 3600n;
const MAX_UPGRADE_DELAY_SECONDS = 365n * 24n * 3600n;

/** The terms that a deployment starts with. The admin can change each of them later. */
export const initialTerms = {
  keyPriceStroops: 10_000_000n,
  curveSlopeStroops: 1_000_000n,
  tradeFeeBps: 500,
  feeSplit: { creator_bps: 8000, protocol_bps: 2000 },
  poolFeeBps: 300,
  yieldFeeBps: 1000,
  oraclePeriodSeconds: 600,
};

export function defaultSettings(networkPassphrase: string, admin: string): DeploySettings {
  return {
    networkPassphrase,
    admin,
    name: 'conviction',
    upgradeDelaySeconds: MIN_MAINNET_UPGRADE_DELAY_SECONDS,
    treasury: admin,
    operators: [],
    allocators: [],
    relayer: undefined,
    tokens: {},
    feeds: [],
    withTestContracts: false,
  };
}

export function checkSettings(settings: DeploySettings): void {
  const { tokens, withTestContracts, upgradeDelaySeconds } = settings;
  if ('XLM' in tokens) throw new Error('XLM is always listed; no other token can take its symbol.');
  if (withTestContracts && 'BTC' in tokens) {
    throw new Error('The test contracts include a BTC token; no other token can take its symbol.');
  }
  if (upgradeDelaySeconds > MAX_UPGRADE_DELAY_SECONDS) {
    throw new Error('The upgrade delay must be at most a year.');
  }
  if (settings.networkPassphrase !== MAINNET_PASSPHRASE) return;
  if (withTestContracts) throw new Error('The test token and vault are never deployed on mainnet.');
  if (upgradeDelaySeconds < MIN_MAINNET_UPGRADE_DELAY_SECONDS) {
    throw new Error('On mainnet the upgrade delay must be at least 48 hours.');
  }
}
