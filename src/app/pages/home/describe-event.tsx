import {
  ArrowRightLeft,
  Ban,
  CircleCheck,
  Gavel,
  Gift,
  HandCoins,
  KeyRound,
  LockKeyhole,
  LockKeyholeOpen,
  Scale,
  Sparkles,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { Handle } from '#chain/views/handle.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Hidden } from '#client/access/hiding.ts';
import { countOf } from '#client/count-of.ts';
import type { FeedEvent } from '#client/indexer/history.ts';
import { outcomeName } from '#client/markets/lifecycle.ts';
import type { ShownPool } from '#client/markets/shown.ts';
import { UserText } from '#ui/text/text.tsx';

const who = (address: string): ReactNode => <AddressLabel address={address} />;
const amount = (token: string, value: bigint): ReactNode => (
  <TokenAmount token={token} value={value} />
);
const commitment = (id: string): ReactNode => <Link to={`/commitments/${id}`}>a commitment</Link>;

/** An event of the activity feed as a sentence. Users' text is shown once known not to be hidden. */
export function describeEvent(
  { name, data, question }: FeedEvent,
  hidden: Hidden | undefined,
  pools: ShownPool[] = [],
): [LucideIcon, ReactNode] | undefined {
  const creator = ({
    creator: address,
    handle,
  }: Record<'creator' | 'handle', string>): ReactNode =>
    hidden?.creators.has(address) === false ? (
      <Link to={`/creators/${handle}`}>
        <Handle handle={handle} />
      </Link>
    ) : (
      who(address)
    );
  const find = (id: bigint): ShownPool | undefined => pools.find(({ pool_id }) => pool_id === id);
  const pool = (id: bigint): ReactNode => {
    const asked = find(id)?.description.trim() ?? (hidden?.pools.has(id) === false && question);
    return (
      <Link to={`/markets/${id}`}>
        <UserText>{asked || `pool ${id}`}</UserText>
      </Link>
    );
  };
  const outcome = ({
    pool_id,
    outcome: index,
  }: {
    pool_id: bigint;
    outcome: number;
  }): ReactNode => {
    const known = find(pool_id);
    return known ? <UserText>{outcomeName(known, index)}</UserText> : 'an outcome';
  };
  switch (name) {
    case 'CreatorRegisteredEvent':
      return [Sparkles, <>{creator(data)} launched their keys</>];
    case 'KeysTradedEvent': {
      const trade = `${data.side === 'Buy' ? 'bought' : 'sold'} ${countOf(data.quantity, 'key')}`;
      return [
        KeyRound,
        <>
          {who(data.trader)} {trade} of {creator(data)} for {amount(data.token, data.total_amount)}
        </>,
      ];
    }
    case 'DonatedEvent':
      return [
        Gift,
        <>
          {who(data.donor)} tipped {who(data.recipient)} {amount(data.token, data.amount)}
        </>,
      ];
    case 'PoolCreatedEvent':
      return [
        Sparkles,
        <>
          {data.creator ? <>{who(data.creator)} asked</> : 'Opened:'} {pool(data.pool_id)}
        </>,
      ];
    case 'PredictionPlacedEvent':
      return [
        Scale,
        <>
          {who(data.user)} staked {amount(data.token, data.amount)} on {outcome(data)} in{' '}
          {pool(data.pool_id)}
        </>,
      ];
    case 'OutcomeDisputedEvent':
      return [
        Gavel,
        <>
          {who(data.user)} {data.bond === 0n ? 'challenged' : 'disputed'} the outcome of{' '}
          {pool(data.pool_id)}
        </>,
      ];
    case 'WinningsClaimedEvent':
      return [
        HandCoins,
        <>
          {who(data.user)} claimed {amount(data.token, data.amount)} from {pool(data.pool_id)}
        </>,
      ];
    case 'PoolResolvedEvent':
      return [
        CircleCheck,
        <>
          Resolved{find(data.pool_id) && <> as {outcome(data)}</>}: {pool(data.pool_id)}
        </>,
      ];
    case 'PoolCancelledEvent':
      return [Ban, <>Cancelled, with every stake refundable: {pool(data.pool_id)}</>];
    case 'CreateEvent':
      return [
        LockKeyhole,
        <>
          {who(data.owner)} locked {amount(data.asset_address, data.amount)} in{' '}
          {commitment(data.commitment_id)}
        </>,
      ];
    case 'HandOverEvent':
      return [
        ArrowRightLeft,
        <>
          {who(data.previous_owner)} passed {commitment(data.commitment_id)} of{' '}
          {amount(data.asset_address, data.amount)} to {who(data.owner)}
        </>,
      ];
    case 'SettleEvent':
    case 'EarlyExitEvent': {
      const how = name === 'SettleEvent' ? 'at the end of' : 'on an early exit from';
      return [
        LockKeyholeOpen,
        <>
          {who(data.owner)} received {amount(data.asset_address, data.payout)} {how}{' '}
          {commitment(data.commitment_id)}
        </>,
      ];
    }
    default:
      return undefined;
  }
}
