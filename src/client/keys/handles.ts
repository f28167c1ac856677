// Who an address is. The contract answers for one address a call, but one request reads the stored
// records of 200, so the handle is taken from those.
import type { ScVal } from '@stellar/stellar-sdk/xdr';
import * as codec from '../calls/codec.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { persistentKey } from '../ledger/ledger-keys.ts';

const raw: codec.Codec<ScVal> = { encode: (value) => value, decode: (value) => value };

/** Undefined for a version of the record that this release does not know. */
function handleIn(record: ScVal): string | undefined {
  const [version, body] = codec.tuple(codec.symbol, raw).decode(record);
  if (version === 'V1') return codec.struct({ handle: codec.string }).decode(body).handle;
  if (version !== 'V2') return undefined;
  // The handle is the first field: a byte of length, and its ASCII.
  const bytes = codec.bytes.decode(body);
  return String.fromCharCode(...bytes.subarray(1, 1 + (bytes[0] ?? 0)));
}

/** Undefined for an address that has launched no keys. Calls of the same tick share a request. */
export async function readHandle(chain: Chain, creator: string): Promise<string | undefined> {
  const key = codec.tuple(codec.symbol, codec.address).encode(['Creator', creator]);
  const { data } = await chain.readEntry(persistentKey(chain.keys.address, key));
  if (data?.type !== 'contractData') return undefined;
  const stored = handleIn(data.contractData.val);
  return stored ?? (await read(chain, chain.keys.get_creator({ creator }))).handle;
}
