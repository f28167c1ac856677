import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { formatXlm } from '#client/tokens/amounts.ts';
import type { Story } from '#client/transactions/intent.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { ShareButton } from '#ui/controls/share-button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { BulletList, Text, UserText } from '#ui/text/text.tsx';
import { LiveFigureRow } from './live-figure.tsx';
import styles from './receipt.module.css';

function Telling({ story }: { story: Story | undefined }): ReactNode {
  const lines = story?.lines?.map((line, index) => <UserText key={index}>{line}</UserText>) ?? [];
  return (
    <div className={styles.telling}>
      <div role="status" className={styles.result}>
        <span className={styles.mark}>
          <Check />
        </span>
        <span className={story ? styles.status : styles.headline}>Confirmed</span>{' '}
        {story && (
          <strong className={styles.headline}>
            <UserText>{story.headline}</UserText>
          </strong>
        )}
      </div>
      {lines.length === 1 && <Text tone="muted">{lines}</Text>}
      {lines.length > 1 && (
        <div className={styles.lines}>
          <BulletList items={lines} />
        </div>
      )}
      {story?.share && (
        <ShareButton to={story.share.path} title="Conviction" text={story.share.text} />
      )}
    </div>
  );
}

interface ReceiptProps {
  record: TransactionRecord;
  story?: Story;
}

/** What really happened, from the ledger. */
export function Receipt({ record, story }: ReceiptProps): ReactNode {
  const { hash, changes, applied, intent } = record;
  return (
    <>
      <Telling story={story} />
      <KeyValues>
        {changes.map(({ token, amount }) => (
          <KeyValue
            key={token}
            large
            label={amount < 0n ? 'Left your wallet' : 'Came to your wallet'}
          >
            <TokenAmount token={token} value={amount < 0n ? -amount : amount} dollars />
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
