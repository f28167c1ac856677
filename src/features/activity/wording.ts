// An event in the words of the review that led to it, so that a row reads alike on every device.
import { shortAddress } from '#chain/views/address-label.tsx';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import type { FeedEvent } from '#client/indexer/history.ts';
import { quoted } from '#client/input/isolate.ts';
import { formatKeyCount } from '#client/keys/intents.ts';
import { handleInWords } from '#client/keys/platform-handles.ts';
import { outcomeName } from '#client/markets/lifecycle.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import type { RecordedChange } from '#client/transactions/records.ts';
import type { Names } from './parts/names.ts';

/** A token that could not be read is counted in its smallest units, and says so. */
function changeOf({ tokens }: Names, token: string, amount: bigint): RecordedChange {
  const { symbol = `units of ${shortAddress(token)}`, decimals = 0 } = tokens.get(token) ?? {};
  return { token, symbol, decimals, amount };
}

/** What `account` did or was given, and what that did to its wallet. */
export function describeEvent(
  { name, data }: FeedEvent,
  account: string,
  names: Names,
): [title: string, change?: RecordedChange] {
  const who = (address: string): string => {
    const handle = names.handles.get(address);
    return handle ? handleInWords(handle) : shortAddress(address);
  };
  const change = (token: string, amount: bigint): RecordedChange => changeOf(names, token, amount);
  const sum = (token: string, amount: bigint): string =>
    formatTokenAmount(amount, change(token, amount));
  const commitment = (id: string): string => `commitment ${shortCommitmentId(id)}`;

  switch (name) {
    case 'CreatorRegisteredEvent':
      return [`Launch ${who(data.creator)}`];
    case 'KeysTradedEvent':
      return [
        `${data.side} ${formatKeyCount(data.quantity)} of ${who(data.creator)}`,
        change(data.token, data.side === 'Buy' ? -data.total_amount : data.total_amount),
      ];
    case 'DonatedEvent': {
      const tip = sum(data.token, data.amount);
      // A tip reaches the wallet only when it is withdrawn.
      if (data.donor !== account) return [`Tipped ${tip} by ${who(data.donor)}`];
      return [`Tip ${tip} to ${who(data.recipient)}`, change(data.token, -data.amount)];
    }
    case 'WithdrawnEvent':
      return ['Withdraw tips', change(data.token, data.amount)];
    case 'CreatorFeesWithdrawnEvent':
      return [`Withdraw the earnings of ${who(data.creator)}`, change(data.token, data.amount)];
    case 'ProtocolFeesWithdrawnEvent':
    case 'FeesWithdrawnEvent':
      return ['Receive the protocol’s fees', change(data.token, data.amount)];
    case 'PoolCreatedEvent':
      return [`Create pool ${data.pool_id}`];
    case 'PredictionPlacedEvent': {
      const pool = names.pools.get(data.pool_id);
      const outcome = pool ? ` on ${quoted(outcomeName(pool, data.outcome))}` : '';
      return [
        `Stake ${sum(data.token, data.amount)} in pool ${data.pool_id}${outcome}`,
        change(data.token, -data.amount),
      ];
    }
    case 'OutcomeDisputedEvent':
      return [
        `${data.bond === 0n ? 'Challenge' : 'Dispute'} the outcome of pool ${data.pool_id}`,
        change(data.token, -data.bond),
      ];
    case 'WinningsClaimedEvent':
      return [`Claim from pool ${data.pool_id}`, change(data.token, data.amount)];
    case 'CreateEvent':
      return [
        `Commit ${sum(data.asset_address, data.amount)} for ${formatDays(data.rules.duration_days)}`,
        change(data.asset_address, -data.amount),
      ];
    case 'SettleEvent':
      return [`Settle ${commitment(data.commitment_id)}`, change(data.asset_address, data.payout)];
    case 'EarlyExitEvent':
      return [
        `Exit ${commitment(data.commitment_id)} early`,
        change(data.asset_address, data.payout),
      ];
    case 'CollectEvent':
      return [
        `Collect vault shares of ${commitment(data.commitment_id)}`,
        change(data.asset_address, data.payout),
      ];
    case 'HandOverEvent':
      return [
        data.owner === account
          ? `Receive ${commitment(data.commitment_id)} from ${who(data.previous_owner)}`
          : `Pass ${commitment(data.commitment_id)} to ${who(data.owner)}`,
      ];
    default:
      return ['Something that this version of the site cannot read'];
  }
}
