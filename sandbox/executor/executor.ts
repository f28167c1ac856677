import type { Entries } from '../ledger/entries.ts';
import { settings } from '../ledger/settings.ts';
import { Crash, Instance } from './instance.ts';
import type { ApplyCall, Outcome, Resources, SimulateCall, Simulation } from './protocol.ts';

/** Stellar's host, working on its own copy of the ledger's entries. */
export class Executor {
  readonly #module: WebAssembly.Module;
  readonly #entries: Entries;
  #instance: Instance | undefined;

  constructor(module: WebAssembly.Module, entries: Entries) {
    this.#module = module;
    this.#entries = entries;
  }

  /** The part of the resource fee that declared resources cost whether they are used or not. */
  price(resources: Resources): bigint {
    return BigInt(this.#request({ price: resources }) as number);
  }

  simulate(call: SimulateCall): Simulation {
    return this.#request({ simulate: call }) as Simulation;
  }

  /** Changes nothing: the caller makes the writes that the outcome lists. */
  apply(call: ApplyCall): Outcome {
    return this.#request({ apply: call }) as Outcome;
  }

  #request(request: object): unknown {
    try {
      this.#instance ??= this.#start();
      const write = this.#entries.takeWrites();
      if (write.length > 0) this.#instance.send('call', { write });
      return this.#instance.send('call', request);
    } catch (error) {
      if (error instanceof Crash) this.#instance = undefined;
      throw error;
    }
  }

  #start(): Instance {
    const instance = new Instance(this.#module);
    instance.send('start', settings);
    this.#entries.markAllUnsent();
    return instance;
  }
}
