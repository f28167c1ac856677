import { type QueryClient, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Chain } from '#client/chain.ts';
import { readHandle } from '#client/keys/handles.ts';
import { sleep } from '#client/sleep.ts';
import { useChain } from '../context.ts';
import { type ChainQuery, chainQuery, on } from '../query.ts';
import { hiddenQuery, onHiding } from './hidden.ts';

const KEY = 'handle';
const CHECK_MS = 50;
/** A slow read of something else does not hold the names back for longer. */
const MAX_WAIT_MS = 2000;

const lulls = new WeakMap<QueryClient, Promise<void>>();

/** Names can wait for the page's figures. All that waited then go out together, as one request. */
function nextLull(client: QueryClient): Promise<void> {
  async function wait(): Promise<void> {
    for (let waited = 0; waited < MAX_WAIT_MS; waited += CHECK_MS) {
      await sleep(CHECK_MS);
      if (client.isFetching({ predicate: ({ queryKey }) => queryKey[0] !== KEY }) === 0) break;
    }
    lulls.delete(client);
  }
  const lull = lulls.get(client) ?? wait();
  lulls.set(client, lull);
  return lull;
}

interface Named {
  handle: string;
  isHidden: boolean;
}

function namedQuery(chain: Chain, client: QueryClient, address: string): ChainQuery<Named | null> {
  return chainQuery({
    key: [KEY, address],
    async read(cached) {
      await nextLull(client);
      const handle = await readHandle(chain, address);
      if (handle === undefined) return null;
      return { handle, isHidden: (await cached(hiddenQuery(chain))).creators.has(address) };
    },
    refreshOn: [
      on('keys', ({ name, data }) => name === 'CreatorRegisteredEvent' && data.creator === address),
      onHiding,
    ],
  });
}

/**
 * Undefined while it is being looked up, for an address without one, and for a hidden creator's
 * unless `evenIfHidden`, which is for those who moderate.
 */
export function useHandle(address = '', { evenIfHidden = false } = {}): string | undefined {
  const { data } = useQuery({
    ...namedQuery(useChain(), useQueryClient(), address),
    // A token can name a payee of another kind, such as a muxed account.
    enabled: /^[GC][A-Z2-7]{55}$/.test(address),
  });
  return data && (evenIfHidden || !data.isHidden) ? data.handle : undefined;
}
