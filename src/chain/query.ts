import {
  type DataTag,
  type QueryKey,
  queryOptions,
  type UseQueryOptions,
} from '@tanstack/react-query';
import type { ContractName, DecodedEvent, EventsByContract } from '#client/events/decode.ts';
import { sleep } from '#client/sleep.ts';

/** Whether an event may have changed a query's answer, which is given too once there is one. */
export type Trigger<Answer = unknown> = (event: DecodedEvent, answer?: Answer) => boolean;

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      refreshOn?: Trigger[];
      /** Also refreshed by each of the user's own transactions, which all cost a fee. */
      isBalance?: boolean;
    };
  }
}

/** Events of `contract` that pass `matters`. One that could not be decoded always counts. */
export function on<Name extends ContractName>(
  contract: Name,
  matters: (event: EventsByContract[Name], address: string) => boolean = () => true,
): Trigger {
  // The event is one of `contract`'s by then, which the compiler cannot follow through `Name`.
  const test = matters as (event: unknown, address: string) => boolean;
  return (event) =>
    event.contract === contract && (event.name === undefined || test(event, event.address));
}

export type ChainQuery<T> = UseQueryOptions<T> & { queryKey: DataTag<QueryKey, T, Error> };

/** Gives another query's answer, from the cache while that is fresh. Share its triggers too. */
export type Cached = <T>(query: ChainQuery<T>) => Promise<T>;

interface ChainQueryParts<T> {
  /** May hold bigints. A page talks to one network, so the key need not name it. */
  key: QueryKey;
  /** Must not resolve to `undefined`; use `null` for "there is none". */
  read: (cached: Cached) => Promise<T>;
  refreshOn?: Trigger<NoInfer<T>>[];
}

/** Options for a read that stays fresh until one of its events arrives. Nothing is polled. */
export function chainQuery<T>({ key, read, refreshOn = [] }: ChainQueryParts<T>): ChainQuery<T> {
  return queryOptions({
    queryKey: key,
    queryFn: ({ client }) =>
      read(async (other) => {
        // The event that refreshed this query may not have marked the other as old yet.
        await sleep(0);
        return client.fetchQuery(other);
      }),
    meta: { refreshOn: refreshOn as Trigger[] },
  });
}
