import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { settings } from '../ledger/settings.ts';
import type { ApplyCall, Outcome, Resources, SimulateCall, Simulation, Write } from './protocol.ts';

type Reply = { result: unknown } | { error: string };

/** The long-lived process that runs Stellar's host. It answers requests in the order they are made. */
export class Executor {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #takeWrites: () => Write[];
  readonly #waiting: ((reply: Reply) => void)[] = [];
  readonly #closed: Promise<void>;
  #endReason: string | undefined;

  /** `takeWrites` gives what changed in the ledger since it was last called. */
  constructor(binary: string, takeWrites: () => Write[]) {
    this.#takeWrites = takeWrites;
    // Detached, so that Ctrl-C leaves the order of stopping to us. It exits when its input closes.
    this.#child = spawn(binary, {
      stdio: ['pipe', 'pipe', 'inherit'],
      detached: true,
      windowsHide: true,
    });
    const noteFailure = (error: Error): void => {
      this.#endReason ??= `The executor failed: ${error.message}`;
    };
    this.#child.on('error', noteFailure);
    this.#child.stdin.on('error', noteFailure);
    this.#closed = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        const error = (this.#endReason ??= `The executor exited (${signal ?? code}).`);
        for (const settle of this.#waiting.splice(0)) settle({ error });
        resolve();
      });
    });
    createInterface({ input: this.#child.stdout }).on('line', (line) => {
      this.#waiting.shift()?.(JSON.parse(line) as Reply);
    });
    this.#child.stdin.write(`${JSON.stringify(settings)}\n`);
  }

  /** The part of the resource fee that declared resources cost whether they are used or not. */
  async price(resources: Resources): Promise<bigint> {
    return BigInt(await this.#request<number>({ price: resources }));
  }

  simulate(call: SimulateCall): Promise<Simulation> {
    return this.#request({ simulate: call });
  }

  /** Changes nothing: the caller makes the writes that the outcome lists. */
  apply(call: ApplyCall): Promise<Outcome> {
    return this.#request({ apply: call });
  }

  stop(): Promise<void> {
    this.#endReason ??= 'The sandbox has stopped.';
    this.#child.stdin.end();
    return this.#closed;
  }

  async #request<T>(command: object): Promise<T> {
    if (this.#endReason) throw new Error(this.#endReason);
    this.#child.stdin.write(`${JSON.stringify({ writes: this.#takeWrites(), command })}\n`);
    const reply = await new Promise<Reply>((resolve) => this.#waiting.push(resolve));
    if ('error' in reply) throw new Error(reply.error);
    return reply.result as T;
  }
}
