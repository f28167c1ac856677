import { RpcError } from '../errors/errors.ts';
import { sleep } from '../sleep.ts';

const FIRST_PAUSE_MS = { behind: 40, busy: 150 };
const MAX_PAUSE_MS = 2000;
/** A shorter wait is not worth a word to the user. */
const LONG_MS = 2500;

/** Repeats a request that failed for a passing reason. */
export class Retrier {
  /** Told whether any request is in a long wait for a server that is busy or behind. */
  onLongWait: ((isWaiting: boolean) => void) | undefined;
  readonly #retryDelaysMs: readonly number[];
  readonly #holdUpMs: number;
  readonly #longWaits = new Set<unknown>();

  constructor(retryDelaysMs: readonly number[], holdUpMs: number) {
    this.#retryDelaysMs = retryDelaysMs;
    this.#holdUpMs = holdUpMs;
  }

  async run<Result>(request: () => Promise<Result>): Promise<Result> {
    try {
      return await this.#repeat(request);
    } finally {
      if (this.#longWaits.delete(request)) this.onLongWait?.(this.#longWaits.size > 0);
    }
  }

  async #repeat<Result>(request: () => Promise<Result>): Promise<Result> {
    const delaysMs = [...this.#retryDelaysMs];
    let heldUpMs = 0;
    for (;;) {
      try {
        return await request();
      } catch (error) {
        if (!(error instanceof RpcError) || !error.isTransient) throw error;
        const { holdUp, retryAfterMs } = error;
        if (holdUp && heldUpMs >= this.#holdUpMs) throw error;
        // Spread out, so that requests which were turned away together do not return together.
        const delayMs = holdUp
          ? Math.min(FIRST_PAUSE_MS[holdUp] + heldUpMs / 2, MAX_PAUSE_MS) * (0.5 + Math.random())
          : delaysMs.shift();
        if (delayMs === undefined) throw error;
        if (holdUp) heldUpMs += retryAfterMs ?? delayMs;
        if (heldUpMs > LONG_MS) {
          this.#longWaits.add(request);
          this.onLongWait?.(true);
        }
        await sleep(retryAfterMs ?? delayMs);
      }
    }
  }
}
