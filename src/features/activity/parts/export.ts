import { readHidden } from '#client/access/hiding.ts';
import type { Chain } from '#client/chain.ts';
import { MAX_ACCOUNT_EVENTS, readAccountEvents } from '#client/indexer/account.ts';
import { belongsTo, type TransactionRecord } from '#client/transactions/records.ts';
import { toCsv } from './csv.ts';
import { type Entry, recordEntry, toEntry } from './entries.ts';
import { mergeActivity } from './merge.ts';
import { NO_NAMES, readNames, subjectsOf } from './names.ts';

export interface Export {
  csv: string;
  /** What the file lacks, if anything. */
  shortfall: string | undefined;
}

/** The whole history with `records`. An outage leaves the records to export, and is named. */
export async function exportActivity(
  chain: Chain,
  account: string,
  records: TransactionRecord[],
): Promise<Export> {
  const current = records.filter((record) => belongsTo(chain, record));
  const setAside = records.filter((record) => !belongsTo(chain, record)).map(recordEntry);
  const write = (entries: Entry[], shortfall: string | undefined): Export => ({
    csv: toCsv([...entries, ...setAside], { account, passphrase: chain.passphrase }),
    shortfall,
  });
  try {
    const [{ data, sync, indexerError }, hidden] = await Promise.all([
      readAccountEvents(chain, account, Infinity),
      readHidden(chain),
    ]);
    const merged = mergeActivity(chain, current, data.events);
    const names = await readNames(chain, subjectsOf(merged), hidden);
    const entries = merged.map((sources) => toEntry(sources, account, names));
    if (indexerError)
      return write(entries, `${indexerError.message} It may lack what was signed elsewhere.`);
    if (data.hasMore)
      return write(
        entries,
        `It stops at the newest ${MAX_ACCOUNT_EVENTS.toLocaleString()} events.`,
      );
    const isWhole = !sync.isBehind && !sync.hasGap;
    return write(entries, isWhole ? undefined : 'The history service lacks some ledgers.');
  } catch {
    return write(
      mergeActivity(chain, current, []).map((sources) => toEntry(sources, account, NO_NAMES)),
      'The history could not be read, so it has only this browser’s records, without questions.',
    );
  }
}
