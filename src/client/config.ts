// `config.json`: all that differs between networks.
import * as v from 'valibot';
import { ConfigError, ConfigUnreachableError } from './errors/config-errors.ts';
import { fetchUrl } from './http.ts';
import { decodeText } from './saved-text.ts';
import { sleep } from './sleep.ts';

export { ConfigError };

export const SANDBOX_PASSPHRASE = 'Standalone Network ; February 2017';
export const TESTNET_PASSPHRASE = 'Test SDF Network ; September 2015';
export const MAINNET_PASSPHRASE = 'Public Global Stellar Network ; September 2015';

const networkNames = new Map([
  [SANDBOX_PASSPHRASE, 'Sandbox'],
  [TESTNET_PASSPHRASE, 'Testnet'],
  [MAINNET_PASSPHRASE, 'Mainnet'],
]);

export function networkName(passphrase: string): string {
  return networkNames.get(passphrase) ?? `“${passphrase}”`;
}

export interface Config {
  networkPassphrase: string;
  rpcUrl: string;
  /** Asked in turn when `rpcUrl` fails. */
  fallbackRpcUrls?: string[];
  friendbotUrl?: string;
  indexerUrl?: string;
  /** Without it, the app offers no posts. */
  postsUrl?: string;
  explorerUrl?: string;
  contracts: Record<'access' | 'keys' | 'markets' | 'commitments' | 'donations', string> & {
    /** Without it, the app offers no receipts. */
    receipts?: string;
  };
  /** By pair, such as `BTC_USDT`. */
  oracles: Record<string, string>;
  /** By symbol. */
  tokens: Record<string, string>;
  /** By the symbol of the vault's asset. */
  vaults: Record<string, string>;
  /** Secret keys by name. Dropped on any network but the sandbox. */
  demoAccounts?: Record<string, string>;
  /** The usual time between ledgers, which paces polling. 5000 when absent. */
  ledgerCloseMs?: number;
  /** No event of this deployment is older than this ledger. */
  deployLedger?: number;
  /** Lets wallets on phones connect. Without `relayUrl`, through WalletConnect's hosted relay. */
  walletConnect?: { projectId: string; relayUrl?: string };
}

export const MAX_FALLBACKS = 8;

const text = v.string('must be text');
const contractId = v.pipe(text, v.regex(/^C[A-Z2-7]{55}$/, 'must be a contract address (C…)'));
const contractsByName = v.optional(v.record(text, contractId, 'must be an object'), {});
const secretKey = v.pipe(text, v.regex(/^S[A-Z2-7]{55}$/, 'must be a secret key (S…)'));
const count = v.pipe(
  v.number('must be a number'),
  v.finite('is too large'),
  v.minValue(0, 'must not be negative'),
);

/** A URL's host may hold quotes and semicolons, which would break the content security policy. */
const WEB_ORIGIN = /^https?:\/\/[\w.:[\]-]+$/;

export const PROJECT_ID = /^[\w-]{1,64}$/;
/** The host goes into the content security policy, so it may hold nothing but a name and a port. */
export const RELAY_URL = /^wss?:\/\/[\w.-]+(:\d+)?(\/\S*)?$/;

const walletConnect = v.object(
  {
    projectId: v.pipe(text, v.regex(PROJECT_ID, 'must be a project id')),
    relayUrl: v.optional(v.pipe(text, v.regex(RELAY_URL, 'must be a ws or wss URL'))),
  },
  'is missing',
);

const contracts = v.object(
  {
    access: contractId,
    keys: contractId,
    markets: contractId,
    commitments: contractId,
    donations: contractId,
    receipts: v.optional(contractId),
  },
  'is missing',
);

function configSchema(
  baseUrl: string | undefined,
): v.GenericSchema<unknown, Config> & { entries: object } {
  const isWebUrl = (url: string): boolean => {
    try {
      const { protocol, host } = new URL(url, baseUrl);
      return url !== '' && WEB_ORIGIN.test(`${protocol}//${host}`);
    } catch {
      return false;
    }
  };
  const url = v.pipe(
    text,
    v.check(isWebUrl, 'must be an http or https URL'),
    v.transform((relative) => new URL(relative, baseUrl).href),
  );
  return v.object(
    {
      networkPassphrase: v.pipe(text, v.nonEmpty('must not be empty')),
      rpcUrl: url,
      fallbackRpcUrls: v.optional(
        v.pipe(
          v.array(url, 'must be a list'),
          v.maxLength(MAX_FALLBACKS, `may name at most ${MAX_FALLBACKS} servers`),
        ),
      ),
      friendbotUrl: v.optional(url),
      indexerUrl: v.optional(url),
      postsUrl: v.optional(url),
      explorerUrl: v.optional(url),
      contracts,
      oracles: contractsByName,
      tokens: contractsByName,
      vaults: contractsByName,
      demoAccounts: v.optional(v.record(text, secretKey, 'must be an object')),
      ledgerCloseMs: v.optional(count),
      deployLedger: v.optional(count),
      walletConnect: v.optional(walletConnect),
    },
    'is missing',
  );
}

/** The names that have a meaning, by the field that holds them; '' is the top level. */
export function configFields(): Record<string, string[]> {
  return {
    '': Object.keys(configSchema(undefined).entries),
    contracts: Object.keys(contracts.entries),
    walletConnect: Object.keys(walletConnect.entries),
  };
}

/** Far more than any config needs. */
const MAX_BYTES = 262_144;

/** The JSON in a file, however its editor saved it. */
export async function decodeConfig(bytes: Uint8Array): Promise<unknown> {
  if (bytes.length > MAX_BYTES) throw new ConfigError([`it has more than ${MAX_BYTES} bytes`]);
  const json = decodeText(bytes);
  try {
    return JSON.parse(json);
  } catch (cause) {
    const { describeJsonFault } = await import('./json-fault.ts');
    throw new ConfigError([`it is not valid JSON: ${describeJsonFault(json)}`], { cause });
  }
}

/** Validates `json`, and resolves its relative URLs against `baseUrl`. */
export function parseConfig(json: unknown, baseUrl?: string): Config {
  const parsed = v.safeParse(configSchema(baseUrl), json);
  if (!parsed.success) {
    throw new ConfigError(
      parsed.issues.map(
        (issue) => `${v.getDotPath(issue) ?? 'the top-level object'} ${issue.message}`,
      ),
    );
  }
  const { demoAccounts, ...withoutSecrets } = parsed.output;
  const isSandbox = parsed.output.networkPassphrase === SANDBOX_PASSPHRASE;
  return isSandbox && demoAccounts ? parsed.output : withoutSecrets;
}

const FETCH_TIMEOUT_MS = 15_000;
const RETRY_DELAYS_MS = [250, 1000, 2000];

async function fetchBytes(url: string | URL): Promise<ArrayBuffer> {
  const dropped = (cause: unknown): never => {
    throw new ConfigUnreachableError(['it could not be fetched'], { cause });
  };
  const signal = AbortSignal.timeout(FETCH_TIMEOUT_MS);
  const response = await fetchUrl(url, { signal }).catch(dropped);
  if (response.ok) return response.arrayBuffer().catch(dropped);
  const { status } = response;
  const isPassing = status >= 500 || status === 408 || status === 429;
  const Failure = isPassing ? ConfigUnreachableError : ConfigError;
  throw new Failure([`the server answered HTTP ${status}`]);
}

async function fetchPatiently(url: string | URL): Promise<ArrayBuffer> {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await fetchBytes(url);
    } catch (error) {
      if (!(error instanceof ConfigUnreachableError)) throw error;
      await sleep(delayMs);
    }
  }
  return fetchBytes(url);
}

/** Fetches and validates the `config.json` at the absolute `url`. A dropped request is repeated. */
export async function loadConfig(url: string | URL): Promise<Config> {
  const bytes = new Uint8Array(await fetchPatiently(url));
  return parseConfig(await decodeConfig(bytes), String(url));
}
