// Of the site's open tabs, the one that holds a Web Lock runs the worker, and the others reach it
// over a BroadcastChannel. A SharedWorker would do both, but some browsers on phones have none.
import { createStore } from '#chain/store.ts';
import type { Ask, FromWorker, Reply, Start, Status } from '../protocol.ts';

type Message = FromWorker | { ask: Ask } | { order: 'report' | 'reset' };

const CHECK_MS = 1000;
/** A phone freezes a tab in the background, lock and all. After this many checks, it is replaced. */
const SILENT_CHECKS = 4;

export class SharedChain {
  readonly status = createStore<Status>({ phase: 'starting', downloaded: 0 });
  readonly #start: Omit<Start, 'isReset'>;
  readonly #waiting = new Map<string, PromiseWithResolvers<Reply>>();
  #channel: BroadcastChannel | undefined;
  #worker: Worker | undefined;
  /** Gives up this tab's lock, or its place in the line for it. */
  #claim = new AbortController();
  #silentChecks = 0;

  constructor(start: Omit<Start, 'isReset'>) {
    this.#start = start;
  }

  connect(): void {
    // Over plain HTTP there are no locks, and each tab is on its own.
    if (!navigator.locks) return this.#lead();
    this.#channel = new BroadcastChannel(this.#start.saveName);
    this.#channel.addEventListener('message', ({ data }) => this.#hear(data));
    this.#seekLock();
    this.#broadcast({ order: 'report' });
    setInterval(() => this.#checkLeader(), CHECK_MS);
  }

  /** Waits for the chain to be ready. Rejects as a dropped connection does if its worker ends. */
  async ask(ask: Ask, signal: AbortSignal): Promise<Reply> {
    while (this.status.get().phase !== 'ready') await this.#nextStatus();
    const reply = Promise.withResolvers<Reply>();
    this.#waiting.set(ask.id, reply);
    // A time-out that ran out during a long download is not held against the request.
    signal.addEventListener('abort', () => reply.reject(signal.reason));
    this.#toLeader({ ask });
    return reply.promise.finally(() => this.#waiting.delete(ask.id));
  }

  reset(): void {
    this.#toLeader({ order: 'reset' });
  }

  #nextStatus(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.status.subscribe(() => {
        stop();
        resolve();
      });
    });
  }

  #seekLock({ steal = false } = {}): void {
    this.#claim.abort();
    const { signal } = (this.#claim = new AbortController());
    const hold = (): Promise<unknown> => {
      this.#lead();
      return new Promise((release) => signal.addEventListener('abort', release));
    };
    const options = steal ? { steal } : { signal };
    navigator.locks.request(this.#start.saveName, options, hold).catch((error: DOMException) => {
      if (signal.aborted) return;
      if (error.name === 'AbortError') {
        // Another tab took it.
        this.#stopWorker({ phase: 'starting', downloaded: 0 });
        return this.#seekLock();
      }
      // Blocked storage blocks locks too.
      this.#leaveOthers();
      this.#lead();
    });
  }

  #checkLeader(): void {
    if (this.#worker || !this.#channel || document.hidden) this.#silentChecks = 0;
    else if (++this.#silentChecks > SILENT_CHECKS) this.#seekLock({ steal: true });
    else this.#broadcast({ order: 'report' });
  }

  #lead({ isReset = false } = {}): void {
    const { site, release } = this.#start;
    const relay = (message: FromWorker): void => {
      this.#receive(message);
      this.#broadcast(message);
    };
    const fail = (reason: string): void => relay({ status: { phase: 'failed', reason } });
    this.#worker?.terminate();
    relay({ status: { phase: 'starting', downloaded: 0 } });
    this.#worker = new Worker(site + release.worker);
    this.#worker.addEventListener('message', ({ data }) => relay(data));
    this.#worker.addEventListener('error', ({ message }) =>
      fail(message || `${release.worker} could not be loaded. Check your connection.`),
    );
    this.#toWorker({ ...this.#start, isReset });
  }

  #stopWorker(status: Status): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#receive({ status });
  }

  #leaveOthers(): void {
    this.#channel?.close();
    this.#channel = undefined;
    this.#claim.abort();
  }

  #hear({ builtAt, message }: { builtAt: number; message: Message }): void {
    const ours = this.#start.release.builtAt;
    if (builtAt > ours) {
      this.#leaveOthers();
      this.#stopWorker({ phase: 'outdated' });
    } else if (builtAt < ours) {
      // Any message tells that tab that it is outdated.
      this.#broadcast({ order: 'report' });
    } else if ('ask' in message || 'order' in message) {
      if (this.#worker) this.#toLeader(message);
    } else if (!this.#worker) {
      this.#silentChecks = 0;
      this.#receive(message);
    }
  }

  #toLeader(message: Exclude<Message, FromWorker>): void {
    if (!this.#worker) this.#broadcast(message);
    else if ('ask' in message) this.#toWorker(message.ask);
    else if (message.order === 'reset') this.#lead({ isReset: true });
    else this.#broadcast({ status: this.status.get() });
  }

  #receive(message: FromWorker): void {
    if ('reply' in message) return this.#waiting.get(message.reply.id)?.resolve(message.reply);
    this.status.set(message.status);
    if (message.status.phase === 'ready') return;
    for (const { reject } of this.#waiting.values())
      reject(new TypeError('The chain has stopped.'));
  }

  #toWorker(message: Start | Ask): void {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker has no origin
    this.#worker?.postMessage(message);
  }

  #broadcast(message: Message): void {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- nor has a channel
    this.#channel?.postMessage({ builtAt: this.#start.release.builtAt, message });
  }
}
