// Asking RPC for what comes next, and finding out why when it refuses.
import { read } from '#client/calls/read.ts';
import { type Chain, createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import {
  deploymentFilters,
  type EventPage,
  isOutOfRange,
  readEventPage,
} from '#client/events/pages.ts';
import { instanceKey } from '#client/ledger/ledger-keys.ts';
import { laggingFailure } from '#client/rpc/failures.ts';
import { requirePassphrase } from '#client/rpc/network.ts';
import type { EventStart } from '#client/rpc/rpc.ts';
import type { Gap, Progress } from '../store/progress.ts';

export interface NextPage {
  page: EventPage;
  /** What had to be skipped to reach it. */
  gap?: Gap;
}

type Position = Pick<Progress, 'cursor' | 'ledger' | 'deployLedger'>;

/** The network no longer has the deployment that the index describes. */
export class NetworkResetError extends Error {
  override readonly name = 'NetworkResetError';
}

/** A minute: twice what a node may trail by and still call itself healthy. */
const MAX_LAG_LEDGERS = 12;
/** What a node keeps, unless it is new or was told otherwise: 7 days. */
const USUAL_RETENTION_LEDGERS = 120_960;
/** Long enough for a balancer to have tried its other nodes. */
const DOUBT_MS = 5 * 60_000;

/** The follower retries by itself, and a request under way delays a stop. */
export const RPC_PATIENCE = { retryDelaysMs: [100], timeoutMs: 15_000 };

function connect(config: Config): Chain {
  // The cursor keeps pages in order, and a lower ledger may be how a reset shows.
  return createChain(config, { ...RPC_PATIENCE, acceptsOlder: true });
}

/** A connection to each server alone, since the refusal of one is not passed on to the next. */
export function connectToEach(config: Config, ...otherUrls: string[]): Chain[] {
  const urls = new Set([config.rpcUrl, ...(config.fallbackRpcUrls ?? []), ...otherUrls]);
  return [...urls].map((rpcUrl) => connect({ ...config, rpcUrl, fallbackRpcUrls: [] }));
}

export class EventSource {
  readonly chain: Chain;
  readonly #servers: Chain[];
  readonly #pageSize: number;
  /** Since when only nodes with a short history have answered. */
  #doubtingSince: number | undefined;

  constructor(config: Config, pageSize: number) {
    this.chain = connect(config);
    this.#servers = connectToEach(config);
    this.#pageSize = pageSize;
  }

  /** Returns the ledger of the deployment, which must be the recorded one once there is one. */
  async verify({ ledger, deployLedger: expected }: Position): Promise<number> {
    const { chain } = this;
    const { data, latestLedger } = await chain.readEntry(instanceKey(chain.access.address));
    const known = Math.max(ledger, expected ?? 0);
    if (!data && latestLedger < (expected ?? 0) && known - latestLedger <= MAX_LAG_LEDGERS)
      throw laggingFailure('getLedgerEntries', latestLedger, known);
    const deployLedger = data && (await read(chain, chain.access.get_deploy_ledger()));
    if (deployLedger && (expected === null || deployLedger === expected)) return deployLedger;
    // A connection checks its network once, and the URL may have been pointed elsewhere since.
    await requirePassphrase(connect(chain.config));
    throw new NetworkResetError(
      data
        ? 'The network was reset, and the contracts were deployed again.'
        : 'The contracts are not on this network. It may have been reset.',
    );
  }

  async next(position: Position): Promise<NextPage> {
    const { cursor, ledger, deployLedger } = position;
    const firstLedger = cursor ? ledger + 1 : (deployLedger ?? 1);
    const next = await this.#read(this.chain, cursor ? { cursor } : { startLedger: firstLedger })
      .then((page) => ({ page }))
      .catch(async (error: unknown) => {
        if (!isOutOfRange(error)) throw error;
        await this.verify(position);
        return this.#fromLongestMemory(firstLedger, error);
      });
    this.#doubtingSince = undefined;
    return next;
  }

  #read(chain: Chain, start: EventStart): Promise<EventPage> {
    return readEventPage(chain, start, deploymentFilters(chain), this.#pageSize);
  }

  async #fromLongestMemory(firstLedger: number, refusal: unknown): Promise<NextPage> {
    const reports = await Promise.allSettled(
      this.#servers.map(async (server) => ({ server, ...(await server.rpc.getHealth()) })),
    );
    const [best] = reports
      .flatMap((report) => (report.status === 'fulfilled' ? [report.value] : []))
      .filter(({ latestLedger }) => latestLedger >= firstLedger)
      .sort((a, b) => a.oldestLedger - b.oldestLedger);
    // The cursor is ahead of every server, so they trail the one that answered before.
    if (!best) throw refusal;
    const { server, oldestLedger, latestLedger } = best;
    const startLedger = Math.max(firstLedger, oldestLedger);
    const isShort = latestLedger - oldestLedger + 1 < USUAL_RETENTION_LEDGERS;
    if (startLedger > firstLedger && isShort) {
      this.#doubtingSince ??= Date.now();
      if (Date.now() - this.#doubtingSince < DOUBT_MS) {
        throw new Error(
          `RPC has a short history, without ledger ${firstLedger}. Waiting five minutes for a node that has it.`,
        );
      }
    }
    const page = await this.#read(server, { startLedger });
    if (startLedger === firstLedger) return { page };
    return { page, gap: { firstLedger, lastLedger: startLedger - 1 } };
  }
}
