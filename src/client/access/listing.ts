import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { vaultAt } from '../commitments/vault-spec.ts';
import { ClientError, RpcError } from '../errors/errors.ts';
import { readFeed, readLatestQuote } from '../prices/feeds.ts';
import { readToken } from '../tokens/tokens.ts';
import { Role, roleNames } from './roles.ts';

async function identify(chain: Chain, role: Role, address: string): Promise<string> {
  if (role === Role.Vault) {
    const asset = await read(chain, vaultAt(address).query_asset());
    return `A vault of ${(await readToken(chain, asset)).symbol}.`;
  }
  if (role === Role.Feed) {
    const { assets, resolution } = await readFeed(chain, address);
    if (!assets[0]) throw new ClientError('The feed quotes no asset.');
    // Some feeds describe themselves as SEP-40 asks, yet give a price only to a named caller, as
    // Reflector's Beam does. Those could resolve no pool.
    await readLatestQuote(chain, address, assets[0]);
    return `A feed with a price every ${resolution} seconds.`;
  }
  const { symbol, decimals, asset } = await readToken(chain, address);
  return `${symbol}, with ${decimals} decimals${asset ? `, issued by ${asset.issuer}` : ''}.`;
}

/**
 * What the contract at `address` says it is, so that a wrong address is caught before it is listed.
 * It shows that the contract answers as its kind should, not that it is honest.
 */
export async function describeCandidate(
  chain: Chain,
  role: Role,
  address: string,
): Promise<string> {
  try {
    return await identify(chain, role, address);
  } catch (cause) {
    if (cause instanceof RpcError) throw cause;
    throw new ClientError(`Nothing at this address answers as a ${roleNames[role]}.`, { cause });
  }
}
