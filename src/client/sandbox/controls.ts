// What only test networks offer.
import { ClientError } from '../errors/errors.ts';
import { fetchUrl } from '../http.ts';
import { expectAccount } from '../ledger/new-accounts.ts';
import type { Network } from '../rpc/network.ts';

const UNREACHABLE = 'Friendbot cannot be reached right now. Try again in a moment.';

/** Creates `account` with 10,000 test XLM. Reads of it then wait until RPC has caught up. */
export async function fundWithFriendbot(friendbotUrl: string, account: string): Promise<void> {
  const url = new URL(friendbotUrl);
  url.searchParams.set('addr', account);
  const response = await fetchUrl(url, { signal: AbortSignal.timeout(30_000) }).catch(
    (cause: unknown) => {
      throw new ClientError(UNREACHABLE, { cause });
    },
  );
  const details = await response.text();
  if (response.status === 429 || response.status >= 500)
    throw new ClientError(UNREACHABLE, { details });
  if (!response.ok)
    throw new ClientError('Friendbot did not fund the account. It funds each one once.', {
      details,
    });
  expectAccount(account, Number(/"ledger":\s*(\d+)/.exec(details)?.[1] ?? 0));
}

export async function advanceTime(network: Network, seconds: number): Promise<void> {
  await network.rpc.request('sandbox_advanceTime', { seconds });
}

/** While held, transactions wait. Letting go applies them all in one ledger, in order of arrival. */
export async function holdLedger(network: Network, hold: boolean): Promise<void> {
  await network.rpc.request('sandbox_holdLedger', { hold });
}
