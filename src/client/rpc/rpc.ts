import * as v from 'valibot';
import * as replies from './replies.ts';
import { createTransport, type TransportOptions } from './transport.ts';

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
  getHealth(): Reply<typeof replies.health>;
  getNetwork(): Reply<typeof replies.network>;
  getFeeStats(): Reply<typeof replies.feeStats>;
  getLedgerEntries(keys: string[]): Reply<typeof replies.ledgerEntries>;
  simulateTransaction(envelope: string): Reply<typeof replies.simulation>;
  /** Tried once: the caller must know how many copies may be on their way. */
  sendTransaction(envelope: string): Reply<typeof replies.sent>;
  getTransaction(hash: string): Reply<typeof replies.transaction>;
  getEvents(start: EventStart, filters: EventFilter[], limit: number): Reply<typeof replies.events>;
  /** Any other method, such as the sandbox's own. Tried once. */
  request(method: string, params: object): Promise<unknown>;
}

export function createRpc(url: string, options?: TransportOptions): Rpc {
  const call = createTransport(url, options);
  return {
    getHealth: () => call('getHealth', {}, replies.health),
    getNetwork: () => call('getNetwork', {}, replies.network),
    getFeeStats: () => call('getFeeStats', {}, replies.feeStats),
    getLedgerEntries: (keys) => call('getLedgerEntries', { keys }, replies.ledgerEntries),
    simulateTransaction: (transaction) =>
      call('simulateTransaction', { transaction }, replies.simulation),
    sendTransaction: (transaction) =>
      call('sendTransaction', { transaction }, replies.sent, { retry: false }),
    getTransaction: (hash) => call('getTransaction', { hash }, replies.transaction),
    getEvents(start, filters, limit) {
      const range =
        'cursor' in start
          ? { pagination: { cursor: start.cursor, limit } }
          : { startLedger: start.startLedger, pagination: { limit } };
      return call('getEvents', { ...range, filters }, replies.events);
    },
    request: (method, params) => call(method, params, v.unknown(), { retry: false }),
  };
}
