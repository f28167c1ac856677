import { useEffect, useState } from 'react';
import { useStore } from '#chain/store.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { records, recordsRevision } from './records.ts';

/** The account's records, newest first; undefined while they load. */
export function useRecords(account: string): TransactionRecord[] | undefined {
  const revision = useStore(recordsRevision);
  const [loaded, setLoaded] = useState<{ account: string; list: TransactionRecord[] }>();
  useEffect(() => {
    let isCurrent = true;
    void records.list(account).then((list) => isCurrent && setLoaded({ account, list }));
    return () => {
      isCurrent = false;
    };
  }, [account, revision]);
  return loaded?.account === account ? loaded.list : undefined;
}
