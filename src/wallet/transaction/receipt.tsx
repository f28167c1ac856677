import type { ReactNode } from 'react';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import { formatTokenAmount, formatXlm } from '#client/tokens/amounts.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';

/** What really happened, from the ledger. */
export function Receipt({
  record: { hash, changes, applied },
}: {
  record: TransactionRecord;
}): ReactNode {
  return (
    <>
      <Notice tone="positive" title="Confirmed">
        {applied && `It is in ledger ${applied.ledger.toLocaleString()}.`}
      </Notice>
      <KeyValues>
        {changes.map((change) => (
          <KeyValue
            key={change.token}
            large
            label={change.amount < 0n ? 'Left your wallet' : 'Came to your wallet'}
          >
            {formatTokenAmount(change.amount < 0n ? -change.amount : change.amount, change)}
          </KeyValue>
        ))}
        {applied && <KeyValue label="Network fee">{formatXlm(applied.feeCharged)}</KeyValue>}
        <KeyValue label="Transaction">
          <TransactionLabel hash={hash} />
        </KeyValue>
      </KeyValues>
    </>
  );
}
