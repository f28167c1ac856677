import type { ChainEvent } from '../events/decode.ts';
import type { Commitment } from '../generated/commitments.ts';

export interface Holder {
  address: string;
  /** Unix seconds. Undefined when the transfer is not among the events. */
  since: number | undefined;
}

/** Oldest first. Both ends come from the ledger, so they are right whatever `events` lack. */
export function chainOfHolders(
  { owner, created_at }: Pick<Commitment, 'owner' | 'created_at'>,
  firstOwner: string,
  events: ChainEvent[],
): Holder[] {
  const holders: Holder[] = [{ address: firstOwner, since: Number(created_at) }];
  const add = (address: string, since?: number): void => {
    if (holders.at(-1)?.address !== address) holders.push({ address, since });
  };
  for (const { name, data, time } of events.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    if (name !== 'HandOverEvent') continue;
    add(data.previous_owner);
    add(data.owner, time);
  }
  add(owner);
  return holders;
}
