import type { ReactNode } from 'react';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import { formatTokenAmount, formatXlm } from '#client/tokens/amounts.ts';
import type { Story } from '#client/transactions/intent.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { BulletList, UserText } from '#ui/text/text.tsx';
import { LiveFigureRow } from './live-figure.tsx';

/** What really happened, from the ledger. */
export function Receipt({
  record: { hash, changes, applied, intent },
  story,
}: {
  record: TransactionRecord;
  story?: Story;
}): ReactNode {
  return (
    <>
      <Notice tone="positive" title="Confirmed">
        {story && <UserText>{story.headline}</UserText>}
      </Notice>
      {story?.lines && (
        <BulletList
          items={story.lines.map((line) => (
            <UserText key={line}>{line}</UserText>
          ))}
        />
      )}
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
        {story?.figure && <LiveFigureRow figure={story.figure} contract={intent.contract} />}
        {applied && <KeyValue label="Network fee">{formatXlm(applied.feeCharged)}</KeyValue>}
        <KeyValue
          label="Transaction"
          hint={applied && `In ledger ${applied.ledger.toLocaleString()}.`}
        >
          <TransactionLabel hash={hash} />
        </KeyValue>
      </KeyValues>
    </>
  );
}
