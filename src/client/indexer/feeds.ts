// Sorts events into the lists that people read. The indexer and the fallback to RPC share it.
import type { DecodedEvent } from '../events/decode.ts';

const MAX_POINTS = 300;

export type Feed =
  | 'activity'
  | `account/${string}`
  /** What was paid to an address apart from its `account` feed: tips, fees and vault shares. */
  | `withdrawals/${string}`
  /** By creator. */
  | `trades/${string}`
  /** By pool id. */
  | `stakes/${string}`
  | `commitment/${string}`
  /** A commitment's attestations, apart from its steps, since anyone can add to them. */
  | `health/${string}`
  /** The allocations to a vault. */
  | `vault/${string}`
  /** By oracle. */
  | `prices/${string}`;

function activityOf(...accounts: (string | undefined)[]): Feed[] {
  const involved = [...new Set(accounts)].filter((account) => account !== undefined);
  return ['activity', ...involved.map((account): Feed => `account/${account}`)];
}

export function feedsOf(event: DecodedEvent): Feed[] {
  switch (event.name) {
    case 'CreatorRegisteredEvent':
    case 'PoolCreatedEvent':
      return activityOf(event.data.creator);
    case 'KeysTradedEvent':
      return [...activityOf(event.data.trader), `trades/${event.data.creator}`];
    case 'DonatedEvent':
      return activityOf(event.data.donor, event.data.recipient);
    case 'WithdrawnEvent':
    case 'CreatorFeesWithdrawnEvent':
    case 'ProtocolFeesWithdrawnEvent':
      return [`withdrawals/${event.data.recipient}`];
    case 'FeesWithdrawnEvent':
      return [`withdrawals/${event.data.treasury}`];
    case 'PredictionPlacedEvent':
      return [...activityOf(event.data.user), `stakes/${event.data.pool_id}`];
    case 'OutcomeDisputedEvent':
      return activityOf(event.data.user);
    case 'WinningsClaimedEvent':
      return event.data.amount > 0n ? activityOf(event.data.user) : [];
    case 'PoolResolvedEvent':
    case 'PoolCancelledEvent':
      return activityOf();
    case 'CreateEvent':
    case 'SettleEvent':
    case 'EarlyExitEvent':
      return [...activityOf(event.data.owner), `commitment/${event.data.commitment_id}`];
    case 'HandOverEvent': {
      const { owner, previous_owner, commitment_id } = event.data;
      return [...activityOf(previous_owner, owner), `commitment/${commitment_id}`];
    }
    case 'AttestEvent':
      return [`health/${event.data.commitment_id}`];
    case 'AllocateEvent':
      return [`commitment/${event.data.commitment_id}`, `vault/${event.data.target_pool}`];
    case 'MintReceiptEvent':
    case 'DeallocateEvent':
      return [`commitment/${event.data.commitment_id}`];
    case 'CollectEvent':
      return [`withdrawals/${event.data.owner}`, `commitment/${event.data.commitment_id}`];
    case 'PricePostedEvent':
      return [`prices/${event.address}`];
    default:
      return [];
  }
}

export function hasSeries(feed: string): boolean {
  return /^(trades|stakes|prices|health)\//.test(feed);
}

/** What an event adds to the chart of its trades, stakes, prices or health feed. */
export function valuesOf(event: DecodedEvent): bigint[] {
  if (event.name === 'KeysTradedEvent') return [event.data.next_price];
  if (event.name === 'PredictionPlacedEvent') return event.data.stakes;
  if (event.name === 'AttestEvent') return [event.data.worth];
  return event.name === 'PricePostedEvent' ? [event.data.value] : [];
}

export function poolOf({ data }: DecodedEvent): bigint | undefined {
  return data && 'pool_id' in data ? data.pool_id : undefined;
}

/** Which of `count` points a chart gets: all, or an even sample that keeps the first and the last. */
export function samplePositions(count: number, most = MAX_POINTS): number[] {
  const length = Math.min(count, most);
  const step = length > 1 ? (count - 1) / (length - 1) : 0;
  return Array.from({ length }, (_, index) => Math.round(index * step));
}
