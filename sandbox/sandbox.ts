import { compileExecutor } from './executor/instance.ts';
import { createRoutes } from './http/routes.ts';
import { createNativeAsset } from './ledger/native-asset.ts';
import { minInclusionFee, passphrase } from './ledger/settings.ts';
import { removeTrustline } from './ledger/trustlines.ts';
import { Network } from './network.ts';

export interface SandboxOptions {
  /** Time between ledgers. With 0, the default, one closes as soon as a transaction waits. */
  closeMs?: number;
  /** The wall clock, in Unix milliseconds. A fixed one lets a test land on an exact second. */
  now?: () => number;
}

export interface Sandbox {
  passphrase: string;
  /** Serves /rpc, /friendbot and /horizon. */
  fetch: (request: Request) => Promise<Response>;
  setCloseMs: (closeMs: number) => void;
  /** Sets the bid, in stroops, that a transaction needs and pays. Without one, ends the surge. */
  surgeFees: (inclusionFee?: bigint) => Promise<void>;
  /** Removes an account's empty trustline for the asset whose contract is `token`. */
  removeTrustline: (account: string, token: string) => Promise<void>;
  stop: () => Promise<void>;
}

/** Starts a new, empty network in this process. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { closeMs = 0, now = Date.now } = options;
  const network = new Network(await compileExecutor(), now);
  createNativeAsset(network.entries, network.executor);
  const routes = createRoutes(network);
  network.closeEvery(closeMs);

  return {
    passphrase,
    fetch: async (request) => routes.fetch(request),
    setCloseMs: (newCloseMs) => network.closeEvery(newCloseMs),
    surgeFees: async (inclusionFee = minInclusionFee) => {
      network.inclusionFee = inclusionFee;
      network.closeLedger();
    },
    removeTrustline: async (account, token) => {
      removeTrustline(network.entries, account, token, network.nextLedger.sequence);
      network.closeLedger();
    },
    stop: async () => network.stop(),
  };
}
