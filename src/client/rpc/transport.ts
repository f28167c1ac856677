// Gets a request answered: by one server or the next, now or a moment later, and never by a node
// that is behind what this client has already seen.
import * as v from 'valibot';
import { RpcError, WrongNetworkError } from '../errors/errors.ts';
import { laggingFailure } from './failures.ts';
import { LedgerProgress } from './progress.ts';
import { position } from './replies.ts';
import { Retrier } from './retrier.ts';
import { Server } from './server.ts';

export interface TransportOptions {
  /** The wait before each further try, while no server answers. */
  retryDelaysMs?: readonly number[];
  timeoutMs?: number;
  /** How long to keep asking a server that is up, but busy or behind. 10 s, or `timeoutMs` if less. */
  holdUpMs?: number;
  /** Takes answers from nodes that are behind, for a caller that weighs their ledger itself. */
  acceptsOlder?: boolean;
}

export interface Endpoints {
  /** In order of preference. */
  urls: string[];
  passphrase: string;
}

interface RequestRules<Result> extends Pick<TransportOptions, 'acceptsOlder'> {
  /** For a request that changes something: one try, on one server. */
  once?: boolean;
  /** Finds a failure of the server that is dressed as a result. */
  findFailure?: (result: Result) => RpcError | undefined;
}

const MAX_HOLD_UP_MS = 10_000;

/** The URL stays out of the details, since a provider's often holds a key. */
function toRpcError(method: string, cause: unknown): RpcError {
  if (cause instanceof RpcError) return cause;
  // No reply, or one that is not the method's, as from a captive portal.
  return new RpcError(`${method}: no valid reply`, { cause, isTransient: true });
}

export class Transport {
  readonly progress = new LedgerProgress();
  readonly retrier: Retrier;
  /** The one to ask first leads. One that fails goes to the back. */
  #servers: Server[];
  readonly #acceptsOlder: boolean | undefined;

  constructor({ urls, passphrase }: Endpoints, options: TransportOptions = {}) {
    // The server gives up on a request after 25 s, and its slowest methods after 15 s.
    const { retryDelaysMs = [250, 750], timeoutMs = 20_000 } = options;
    this.#servers = [...new Set(urls)].map((url) => new Server(url, passphrase, timeoutMs));
    const { holdUpMs = Math.min(timeoutMs, MAX_HOLD_UP_MS) } = options;
    this.retrier = new Retrier(retryDelaysMs, holdUpMs);
    this.#acceptsOlder = options.acceptsOlder;
  }

  async call<Result>(
    method: string,
    params: object,
    schema: v.GenericSchema<unknown, Result>,
    { once, acceptsOlder = once ?? this.#acceptsOlder, findFailure }: RequestRules<Result> = {},
  ): Promise<Result> {
    const wanted = this.progress.latest;
    const ask = async (server: Server): Promise<Result> => {
      const reply = await server.ask(method, params);
      const result = v.parse(schema, reply);
      const failure = findFailure?.(result);
      if (failure) throw failure;
      const { latestLedger: ledger, latestLedgerCloseTime: time } = v.parse(position, reply);
      if (!ledger || this.progress.admit(ledger, time, wanted) || acceptsOlder) return result;
      throw laggingFailure(method, ledger, wanted);
    };
    if (once) return this.#askInTurn(method, this.#servers.slice(0, 1), ask);
    return this.retrier.run(() => this.#askInTurn(method, this.#servers, ask));
  }

  async #askInTurn<Result>(
    method: string,
    servers: Server[],
    ask: (server: Server) => Promise<Result>,
  ): Promise<Result> {
    const failures: RpcError[] = [];
    for (const server of servers) {
      try {
        return await ask(server);
      } catch (cause) {
        const error = toRpcError(method, cause);
        if (!error.isTransient && !(error instanceof WrongNetworkError)) throw error;
        this.#servers = [...this.#servers.filter((each) => each !== server), server];
        failures.push(error);
      }
    }
    // The most hopeful one, so that a wrong network is reported only when every server is on one.
    throw (
      failures.find(({ holdUp }) => holdUp) ?? failures.find((e) => e.isTransient) ?? failures[0]
    );
  }
}
