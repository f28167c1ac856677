import { ScVal } from '@stellar/stellar-sdk/xdr';
import { string, struct, symbol, u32 } from '../calls/codec.ts';
import { decodeEach } from '../calls/decode-each.ts';
import { read } from '../calls/read.ts';
import type { Config } from '../config.ts';
import { ClientError } from '../errors/errors.ts';
import { type Instance, readInstance } from '../ledger/instances.ts';
import type { IssuedAsset } from '../ledger/ledger-keys.ts';
import type { Network } from '../rpc/network.ts';
import { XLM_DECIMALS } from './amounts.ts';
import { tokenAt } from './token-spec.ts';

export { tokenAt };

export interface Token {
  address: string;
  symbol: string;
  decimals: number;
  /** For an asset that accounts hold through a trustline. */
  asset?: IssuedAsset;
}

type TokenSource = Network & { config?: Config };

const MAX_SYMBOL_LENGTH = 12;
/** An `i128` has 38 digits. */
const MAX_DECIMALS = 38;

function stored(instance: Instance, key: ScVal): ScVal[] {
  return instance.storage.filter((entry) => entry.key.equals(key)).map((entry) => entry.val);
}

function describeStellarAsset(instance: Instance): Omit<Token, 'address'> {
  const [metadata = ScVal.scvVoid()] = stored(instance, symbol.encode('METADATA'));
  const [code = '', issuer = ''] = struct({ name: string }).decode(metadata).name.split(':');
  return { symbol: code, decimals: XLM_DECIMALS, asset: { code, issuer } };
}

async function describeContractToken(
  network: Network,
  address: string,
  instance: Instance,
): Promise<Omit<Token, 'address'>> {
  // OpenZeppelin's tokens keep both in the instance, which saves two more requests.
  const metadata = struct({ symbol: string, decimals: u32 });
  const [known] = decodeEach(stored(instance, ScVal.scvVec([symbol.encode('Meta')])), (value) =>
    metadata.decode(value),
  );
  if (known) return known;
  const token = tokenAt(address);
  const [name, decimals] = await Promise.all([
    read(network, token.symbol()),
    read(network, token.decimals()),
  ]);
  return { symbol: name, decimals };
}

/** Any token can call itself USDC, so one that the config does not name shows its address too. */
function displaySymbol({ config }: TokenSource, address: string, ownSymbol: string): string {
  const [configured] =
    Object.entries(config?.tokens ?? {}).find(([, each]) => each === address) ?? [];
  const printable = ownSymbol.replaceAll(/[^!-~]/g, '').slice(0, MAX_SYMBOL_LENGTH);
  return configured ?? `${printable} (${address.slice(0, 4)}…${address.slice(-4)})`;
}

async function fetchToken(network: TokenSource, address: string): Promise<Token> {
  const instance = await readInstance(network, address);
  if (!instance) throw new ClientError(`There is no token at ${address} on this network.`);
  const token = instance.isStellarAsset
    ? describeStellarAsset(instance)
    : await describeContractToken(network, address, instance);
  if (token.decimals > MAX_DECIMALS)
    throw new ClientError(`The token ${address} has too many decimals.`);
  return { ...token, address, symbol: displaySymbol(network, address, token.symbol) };
}

export function xlm(network: Network): Token {
  return { address: network.nativeToken, symbol: 'XLM', decimals: XLM_DECIMALS };
}

const tokensByNetwork = new WeakMap<Network, Map<string, Token>>();

/** Asks the network once for each token. */
export async function readToken(network: TokenSource, address: string): Promise<Token> {
  if (address === network.nativeToken) return xlm(network);
  const known = tokensByNetwork.get(network) ?? new Map<string, Token>();
  tokensByNetwork.set(network, known);
  const token = known.get(address) ?? (await fetchToken(network, address));
  known.set(address, token);
  return token;
}

/** The addresses of XLM, the config's tokens, and every other that `readToken` has found. */
export function knownTokens(network: TokenSource): string[] {
  const found = tokensByNetwork.get(network)?.keys() ?? [];
  return [
    ...new Set([network.nativeToken, ...Object.values(network.config?.tokens ?? {}), ...found]),
  ];
}
