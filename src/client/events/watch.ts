// Follows the ledger with one getEvents request a ledger. The same reply carries the ledger's
// clock, and its absence is how an outage is noticed.
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { INTERNAL_ERROR } from '../rpc/failures.ts';
import { isAnotherChain } from '../rpc/progress.ts';
import type { Health } from '../rpc/replies.ts';
import type { EventStart } from '../rpc/rpc.ts';
import { sleep } from '../sleep.ts';
import { knownTokens } from '../tokens/tokens.ts';
import type { ChainEvent } from './decode.ts';
import { accountFilters, deploymentFilters, isOutOfRange, readEventPage } from './pages.ts';

export type Connection = 'live' | 'down' | 'behind' | 'reset';

export interface Head {
  ledger: number;
  /** Unix seconds on the ledger's clock. */
  time: number;
  /** `performance.now()` when this ledger was first seen. The device's date is never used. */
  seenAt: number;
}

export interface WatchListener {
  onEvents(events: ChainEvent[]): void;
  /** Events may have been missed, or time has jumped: anything read before may be out of date. */
  onGap(): void;
  /** After every poll. `failure` is why it got no answer, if it got none. */
  onState(connection: Connection, head: Head | undefined, failure?: RpcError): void;
  /** Asked after an interruption: whether the deployment has been replaced by another. */
  isReplaced?(): Promise<boolean>;
}

const MIN_POLL_MS = 250;
const MAX_BACKOFF_MS = 10_000;
/** Past this many events, reading the screen afresh is cheaper than paging through them. */
const PAGE_LIMIT = 200;
/** The same past this many ledgers, and a long scan may be more than a server will finish. */
const MAX_CATCH_UP_LEDGERS = 60;
/** A pause this long means that the device slept. Its date serves for nothing else. */
const ASLEEP_MS = 60_000;
/** RPC calls itself unhealthy when its latest ledger is this old. */
const STALL_MS = 30_000;
const TIME_JUMP_SECONDS = 60;

export function ledgerTimeNow(head: Head): number {
  return head.time + Math.floor((performance.now() - head.seenAt) / 1000);
}

export class LedgerWatcher {
  /** Its payments are watched as well, in the config's tokens and any other that has been read. */
  account: string | undefined;
  readonly #chain: Chain;
  readonly #listener: WatchListener;
  #connection: Connection = 'live';
  #head: Head | undefined;
  #next: EventStart | undefined;
  #healthyAt = performance.now();
  #polledAt = Date.now();

  constructor(chain: Chain, listener: WatchListener) {
    this.#chain = chain;
    this.#listener = listener;
  }

  /** Polls until `signal` aborts. Running again later carries on from the same place. */
  async run(signal: AbortSignal): Promise<void> {
    const intervalMs = Math.max(this.#chain.ledgerCloseMs, MIN_POLL_MS);
    let waitMs = intervalMs;
    for (let isResuming = this.#head !== undefined; !signal.aborted; isResuming = false) {
      const connection = await this.poll(isResuming);
      if (connection === 'reset') return;
      waitMs = connection === 'live' ? intervalMs : Math.min(waitMs * 1.5, MAX_BACKOFF_MS);
      await sleep(waitMs, signal);
    }
  }

  async poll(isResuming = false): Promise<Connection> {
    if (this.#connection === 'reset') return 'reset';
    const wasInterrupted = this.#connection !== 'live';
    const wasAway = wasInterrupted || isResuming || Date.now() - this.#polledAt > ASLEEP_MS;
    this.#polledAt = Date.now();
    let failure: RpcError | undefined;
    let connection = await this.#advance(wasAway).catch((error: unknown): Connection => {
      if (!(error instanceof RpcError)) throw error;
      failure = error;
      return error.code === INTERNAL_ERROR || error.holdUp === 'behind' ? 'behind' : 'down';
    });
    const isInDoubt = wasAway || connection === 'behind';
    if (isInDoubt && connection !== 'down' && (await this.#listener.isReplaced?.()))
      connection = 'reset';
    this.#connection = connection;
    if (wasInterrupted && connection === 'live') this.#listener.onGap();
    this.#listener.onState(connection, this.#head, failure);
    return connection;
  }

  async #advance(wasAway: boolean): Promise<Connection> {
    const { rpc } = this.#chain;
    if (!this.#next || !this.#head) return this.#startAtLatest(await rpc.getHealth());
    if (wasAway) {
      const health = await rpc.getHealth();
      const missed = health.latestLedger - this.#head.ledger;
      if (missed < 0 || missed > MAX_CATCH_UP_LEDGERS) return this.#startAtLatest(health);
    }
    const filters = deploymentFilters(this.#chain);
    if (this.account) filters.push(...accountFilters(this.account, knownTokens(this.#chain)));
    const page = await readEventPage(this.#chain, this.#next, filters, PAGE_LIMIT).catch(
      (error: unknown) => {
        if (isOutOfRange(error)) return undefined;
        throw error;
      },
    );
    if (!page?.isCaughtUp) return this.#startAtLatest(page ?? (await rpc.getHealth()));
    this.#next = { cursor: page.cursor };
    const hasJumped =
      this.#head && page.latestLedgerCloseTime - ledgerTimeNow(this.#head) > TIME_JUMP_SECONDS;
    this.#see(page);
    if (hasJumped) this.#listener.onGap();
    else this.#listener.onEvents(page.events);
    // A stuck server still answers getEvents. Only getHealth admits that it is behind.
    if (performance.now() - this.#healthyAt > STALL_MS) {
      await rpc.getHealth();
      this.#healthyAt = performance.now();
    }
    return 'live';
  }

  #startAtLatest(latest: Health): Connection {
    const known = this.#head;
    const seen = { ledger: latest.latestLedger, time: latest.latestLedgerCloseTime };
    if (known && seen.ledger < known.ledger)
      return isAnotherChain(known, seen) ? 'reset' : 'behind';
    this.#see(latest);
    this.#next = { startLedger: latest.latestLedger };
    if (known) this.#listener.onGap();
    return 'live';
  }

  #see({ latestLedger: ledger, latestLedgerCloseTime: time }: Health): void {
    if (this.#head && ledger <= this.#head.ledger) return;
    this.#head = { ledger, time, seenAt: performance.now() };
    this.#healthyAt = this.#head.seenAt;
  }
}
