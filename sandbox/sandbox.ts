import { compileExecutor } from './executor/compile.ts';
import { createRoutes } from './http/routes.ts';
import { feeWindowLedgers, minInclusionFee, passphrase } from './ledger/settings.ts';
import { boundTrustline, removeTrustline, type TrustlineBounds } from './ledger/trustlines.ts';
import { Network, type Snapshot } from './network.ts';

export interface SandboxOptions {
  /** Time between ledgers. With 0, the default, one closes as soon as a transaction waits. */
  closeMs?: number;
  /** The wall clock, in Unix milliseconds. A fixed one lets a test land on an exact second. */
  now?: () => number;
  /** What to start from. Where its time is ahead of the wall clock, the ledger's stays that far ahead. */
  snapshot?: Snapshot;
}

export interface Sandbox {
  passphrase: string;
  /** Serves /rpc, /friendbot and /horizon. */
  fetch: (request: Request) => Promise<Response>;
  setCloseMs: (closeMs: number) => void;
  /**
   * Sets the bid, in stroops, that a transaction needs and pays; without one, ends the surge. Then
   * `ledgers` close: by default enough for the fee statistics to show nothing else.
   */
  surgeFees: (inclusionFee?: bigint, ledgers?: number) => Promise<void>;
  /** Removes an account's empty trustline for the asset whose contract is `token`. */
  removeTrustline: (account: string, token: string) => Promise<void>;
  /** Gives a trustline a limit, or the liabilities of open offers. */
  boundTrustline: (account: string, token: string, bounds: TrustlineBounds) => Promise<void>;
  /** The entries and history so far. Waiting transactions, a hold and a surge are left out. */
  snapshot: () => Snapshot;
  stop: () => Promise<void>;
}

/** Starts a network in this process: an empty one, unless a snapshot is given. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { closeMs = 0, now = Date.now, snapshot } = options;
  const network = new Network(await compileExecutor(), now, snapshot);
  const routes = createRoutes(network);
  network.closeEvery(closeMs);

  return {
    passphrase,
    fetch: async (request) => routes.fetch(request),
    setCloseMs: (newCloseMs) => network.closeEvery(newCloseMs),
    surgeFees: async (inclusionFee = minInclusionFee, ledgers = feeWindowLedgers.soroban) => {
      network.queue.inclusionFee = inclusionFee;
      for (let count = 0; count < ledgers; count++) network.closeLedger();
    },
    removeTrustline: async (account, token) => {
      removeTrustline(network.entries, account, token, network.nextLedger.sequence);
      network.closeLedger();
    },
    boundTrustline: async (account, token, bounds) => {
      boundTrustline(network.entries, account, token, bounds);
      network.closeLedger();
    },
    snapshot: () => network.snapshot(),
    stop: async () => network.stop(),
  };
}
