import * as v from 'valibot';
import { simulationFailure } from './failures.ts';
import type { LedgerProgress } from './progress.ts';
import * as replies from './replies.ts';
import type { Retrier } from './retrier.ts';
import { type Endpoints, Transport, type TransportOptions } from './transport.ts';

export interface EventFilter {
  type: 'contract';
  contractIds?: string[];
  topics?: string[][];
}

export type EventStart = { cursor: string } | { startLedger: number };

type Reply<Schema extends v.GenericSchema> = Promise<v.InferOutput<Schema>>;

/**
 * The RPC methods that the client uses. `getLatestLedger` is left out on purpose: it carries a
 * ledger header, whose format changes between protocols. `getHealth` has the number and the time.
 */
export interface Rpc {
  readonly progress: Readonly<Pick<LedgerProgress, 'earliest' | 'latest'>>;
  readonly retrier: Pick<Retrier, 'onLongWait'>;
  getHealth(): Reply<typeof replies.health>;
  getNetwork(): Reply<typeof replies.network>;
  getFeeStats(): Reply<typeof replies.feeStats>;
  getLedgerEntries(keys: string[]): Reply<typeof replies.ledgerEntries>;
  simulateTransaction(envelope: string): Reply<typeof replies.simulation>;
  /** Tried once: the caller must know how many copies may be on their way. */
  sendTransaction(envelope: string): Reply<typeof replies.sent>;
  /** May come from a node that is behind: "not found" holds only up to its `latestLedger`. */
  getTransaction(hash: string): Reply<typeof replies.transaction>;
  getEvents(start: EventStart, filters: EventFilter[], limit: number): Reply<typeof replies.events>;
  /** Any other method, such as the sandbox's own. Tried once. */
  request(method: string, params: object): Promise<unknown>;
}

export function createRpc(endpoints: Endpoints, options?: TransportOptions): Rpc {
  const transport = new Transport(endpoints, options);
  const call = transport.call.bind(transport);
  return {
    progress: transport.progress,
    retrier: transport.retrier,
    getHealth: () => call('getHealth', {}, replies.health),
    getNetwork: () => call('getNetwork', {}, replies.network),
    getFeeStats: () => call('getFeeStats', {}, replies.feeStats, { acceptsOlder: true }),
    getLedgerEntries: (keys) => call('getLedgerEntries', { keys }, replies.ledgerEntries),
    simulateTransaction: (transaction) =>
      call('simulateTransaction', { transaction }, replies.simulation, {
        findFailure: (reply) => ('error' in reply ? simulationFailure(reply.error) : undefined),
      }),
    sendTransaction: (transaction) =>
      call('sendTransaction', { transaction }, replies.sent, { once: true }),
    getTransaction: (hash) =>
      call('getTransaction', { hash }, replies.transaction, { acceptsOlder: true }),
    getEvents(start, filters, limit) {
      const range =
        'cursor' in start
          ? { pagination: { cursor: start.cursor, limit } }
          : { startLedger: start.startLedger, pagination: { limit } };
      return call('getEvents', { ...range, filters }, replies.events);
    },
    request: (method, params) => call(method, params, v.unknown(), { once: true }),
  };
}
