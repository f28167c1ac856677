import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { networkName } from '#client/config.ts';
import { formatTokenAmount, formatXlm } from '#client/tokens/amounts.ts';
import { MAX_BID } from '#client/transactions/bid.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { belongsTo } from '#client/transactions/records.ts';
import { repeats } from '#client/transactions/repeats.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { BulletList, Code, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { StorageNotice } from '../records/storage-notice.tsx';
import { useRecords } from '../records/use-records.ts';
import { Cautions } from './cautions.tsx';
import { LiveFigureRow } from './live-figure.tsx';
import { UpgradeWarning } from './upgrade-warning.tsx';

/** To the next 0.001 XLM, since more digits would make an estimate look exact. */
const roundUp = (stroops: bigint): bigint => (stroops / 10_000n + 1n) * 10_000n;

function RepeatWarning({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  const chain = useChain();
  const isRepeat = useRecords(prepared.account)?.some(
    (record) => belongsTo(chain, record) && repeats(prepared, record),
  );
  if (!isRepeat) return null;
  return (
    <Notice>
      You made a payment like this a moment ago, and it went through. This is a new one.
    </Notice>
  );
}

function Movements({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  const { account, review, intent } = prepared;
  return (
    <KeyValues>
      <KeyValue label="Paying account">
        <AddressLabel address={account} copy plain />
      </KeyValue>
      {review.leaves.length === 0 && (
        <KeyValue label="Leaves your wallet">{intent.givesAway ?? 'Only the network fee'}</KeyValue>
      )}
      {review.leaves.map(({ token, amount, limit }) => (
        <KeyValue
          key={token.address}
          label="Leaves your wallet"
          large
          hint={
            limit > amount && `At most ${formatTokenAmount(limit, token)} if the price moves first.`
          }
        >
          {formatTokenAmount(amount, token)} <DollarValue token={token.address} value={amount} />
        </KeyValue>
      ))}
      {review.returns.map(({ token, amount }) => (
        <KeyValue key={token.address} label="Comes to your wallet" large>
          {formatTokenAmount(amount, token)} <DollarValue token={token.address} value={amount} />
        </KeyValue>
      ))}
      {intent.figure && (
        <LiveFigureRow figure={intent.figure} contract={intent.call.target?.address} />
      )}
      {review.paysOthers.map(({ token, amount, to }, index) => (
        <KeyValue
          key={index}
          label={
            <>
              Paid to <AddressLabel address={to} exact plain />
            </>
          }
        >
          {formatTokenAmount(amount, token)}
        </KeyValue>
      ))}
      <KeyValue
        label="Network fee, at most"
        hint={`Probably under ${formatXlm(roundUp(review.likelyFee))}. The rest is refunded.`}
      >
        {formatXlm(review.maxFee)}
      </KeyValue>
    </KeyValues>
  );
}

function TechnicalDetails({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  const { target } = prepared.intent.call;
  const { passphrase } = useChain();
  return (
    <Disclosure summary="Technical details">
      <KeyValues>
        <KeyValue label="Network">{networkName(passphrase)}</KeyValue>
        {target && (
          <>
            <KeyValue label="Contract">
              <AddressLabel address={target.address} copy bare />
            </KeyValue>
            <KeyValue label="Function">
              <Code>{target.method}</Code>
            </KeyValue>
          </>
        )}
        <KeyValue
          label="Bid for a place in the ledger"
          hint={`Follows recent fees, up to ${formatXlm(MAX_BID)}.`}
        >
          {formatXlm(prepared.review.bid)}
        </KeyValue>
        <KeyValue label="Valid until">
          <Time at={prepared.validUntil} />
        </KeyValue>
      </KeyValues>
    </Disclosure>
  );
}

interface ReviewDetailsProps {
  prepared: Prepared<unknown>;
  rebuiltBecause: string | undefined;
}

/** A wallet shows raw values at best, so this is the user's only plain view of what they sign. */
export function ReviewDetails({ prepared, rebuiltBecause }: ReviewDetailsProps): ReactNode {
  const { review, intent } = prepared;
  const { notes = [] } = intent;
  return (
    <>
      {rebuiltBecause && (
        <Notice tone="warning" title="Please check it again.">
          {rebuiltBecause} This one was not made, so it has been prepared afresh.
        </Notice>
      )}
      {review.warning && (
        <Notice tone="warning" title="Is this the right address?">
          {review.warning}
        </Notice>
      )}
      <Cautions cautions={intent.cautions} />
      <RepeatWarning prepared={prepared} />
      <UpgradeWarning prepared={prepared} />
      <Inset>
        <Movements prepared={prepared} />
      </Inset>
      {!review.isComplete && (
        <Notice tone="warning" title="It is not known what this pays out.">
          The network’s server does not say. No more than is shown can leave your wallet, and the
          receipt will give the amounts.
        </Notice>
      )}
      {review.restoredEntries > 0 && (
        <Notice tone="warning" title="This also restores archived data.">
          The network archived{' '}
          {review.restoredEntries === 1 ? 'an entry' : `${review.restoredEntries} entries`} after a
          long time unused. Nothing was lost. Restoring is why the network fee is up to{' '}
          {formatXlm(review.maxFee)}.
        </Notice>
      )}
      {review.bid === MAX_BID && (
        <Notice tone="warning" title="The network is busy.">
          The bid is at its cap of {formatXlm(MAX_BID)}, so this may be turned away. That would cost
          nothing.
        </Notice>
      )}
      {notes.length > 0 && (
        <BulletList
          items={notes.map((note) => (
            <UserText key={note}>{note}</UserText>
          ))}
        />
      )}
      <StorageNotice />
      <TechnicalDetails prepared={prepared} />
    </>
  );
}
