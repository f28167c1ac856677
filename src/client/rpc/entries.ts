import { LedgerEntryData, type LedgerKey } from '@stellar/stellar-sdk/xdr';
import { sleep } from '../sleep.ts';
import type { Rpc } from './rpc.ts';

export interface EntryLookup {
  /** Undefined only when the server said that there is no such entry. */
  data: LedgerEntryData | undefined;
  /** 0 for an archived entry; undefined for entries that never expire. */
  liveUntilLedger: number | undefined;
  latestLedger: number;
}

export type EntryReader = (key: LedgerKey) => Promise<EntryLookup>;

const MAX_KEYS_PER_REQUEST = 200;

/** Reads ledger entries one at a time, and sends those asked for in the same tick as one request. */
export function createEntryReader(rpc: Rpc): EntryReader {
  let open: { keys: Set<string>; reply: ReturnType<Rpc['getLedgerEntries']> } | undefined;

  async function sendSoon(keys: Set<string>): ReturnType<Rpc['getLedgerEntries']> {
    await sleep(0);
    if (open?.keys === keys) open = undefined;
    return rpc.getLedgerEntries([...keys]);
  }

  return async (ledgerKey) => {
    const key = ledgerKey.toXdr('base64');
    if (!open || open.keys.size === MAX_KEYS_PER_REQUEST) {
      const keys = new Set<string>();
      open = { keys, reply: sendSoon(keys) };
    }
    open.keys.add(key);
    const { entries, latestLedger } = await open.reply;
    const entry = entries.find((each) => each.key === key);
    return {
      data: entry && LedgerEntryData.fromXdr(entry.xdr, 'base64'),
      liveUntilLedger: entry?.liveUntilLedgerSeq,
      latestLedger,
    };
  };
}
