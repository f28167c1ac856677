import { setTimeout as sleep } from 'node:timers/promises';
import { ensureExecutor, type BuildOptions } from './executor/build.ts';
import { createRoutes } from './http/routes.ts';
import { createNativeAsset } from './ledger/native-asset.ts';
import { minInclusionFee, passphrase } from './ledger/settings.ts';
import { removeTrustline } from './ledger/trustlines.ts';
import { Network } from './network.ts';

export interface SandboxOptions extends BuildOptions {
  /** Time between ledgers. With 0, the default, one closes as soon as a transaction waits. */
  closeMs?: number;
  /** The wall clock, in Unix milliseconds. A fixed one lets a test land on an exact second. */
  now?: () => number;
}

export interface Sandbox {
  passphrase: string;
  /** Serves /rpc, /friendbot and /horizon. */
  fetch: (request: Request) => Promise<Response>;
  /** Sets the bid, in stroops, that a transaction needs and pays. Without one, ends the surge. */
  surgeFees: (inclusionFee?: bigint) => Promise<void>;
  /** Removes an account's empty trustline for the asset whose contract is `token`. */
  removeTrustline: (account: string, token: string) => Promise<void>;
  stop: () => Promise<void>;
}

/** Starts a new, empty network in this process. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { closeMs = 0, now = Date.now } = options;
  const network = new Network(await ensureExecutor(options), closeMs === 0, now);
  await createNativeAsset(network.entries, network.executor);
  const routes = createRoutes(network);
  const stopping = new AbortController();
  const closing = closeMs > 0 ? closeLedgers(network, closeMs, stopping.signal) : undefined;

  return {
    passphrase,
    fetch: async (request) => routes.fetch(request),
    surgeFees: (inclusionFee = minInclusionFee) =>
      network.exclusively(() => {
        network.inclusionFee = inclusionFee;
        return network.closeLedger();
      }),
    removeTrustline: (account, token) =>
      network.exclusively(() => {
        removeTrustline(network.entries, account, token, network.nextLedger.sequence);
        return network.closeLedger();
      }),
    stop: async () => {
      stopping.abort();
      await closing;
      await network.executor.stop();
    },
  };
}

async function closeLedgers(network: Network, closeMs: number, signal: AbortSignal): Promise<void> {
  try {
    for (;;) {
      await sleep(closeMs, undefined, { signal });
      await network.exclusively(() => network.closeLedger());
    }
  } catch (error) {
    if (!signal.aborted) console.error('The sandbox has stopped closing ledgers.', error);
  }
}
