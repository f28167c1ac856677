import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { decode, encode } from '../encoding.ts';
import type { Network } from '../network.ts';
import { isPersistent } from '../transactions/resources.ts';
import { method, xdrParam } from './method.ts';

const maxKeys = 200;

const keyParam = v.pipe(
  xdrParam(xdr.LedgerKey),
  v.check((key) => key.type !== 'ttl', 'lifetime entries cannot be queried directly'),
);

export const getLedgerEntries = method(
  { keys: v.pipe(v.array(keyParam), v.maxLength(maxKeys, `at most ${maxKeys} keys`)) },
  ({ keys }, { network }) => ({
    latestLedger: network.history.latest.sequence,
    entries: keys.flatMap((key) => describeEntry(network, key) ?? []),
  }),
);

function describeEntry(
  { entries, history }: Network,
  ledgerKey: xdr.LedgerKey,
): object | undefined {
  const key = encode(ledgerKey);
  const stored = entries.get(key);
  if (!stored) return undefined;
  const { liveUntil } = stored;
  const hasExpired = liveUntil !== null && liveUntil < history.latest.sequence;
  if (hasExpired && !isPersistent(ledgerKey)) return undefined;
  const { data, ext, lastModifiedLedgerSeq } = decode(xdr.LedgerEntry, stored.entry);
  return {
    key,
    xdr: encode(data),
    extXdr: encode(ext),
    lastModifiedLedgerSeq,
    liveUntilLedgerSeq: hasExpired ? 0 : (liveUntil ?? undefined),
  };
}
