import { StrKey } from '@stellar/stellar-sdk/base';
import type * as xdr from '@stellar/stellar-sdk/xdr';
import { encode } from '../encoding.ts';
import type { LedgerClose } from './header.ts';
import type { AppliedTransaction } from '../transactions/applied.ts';

/** An event in the form that getEvents returns. */
export interface StoredEvent {
  type: string;
  ledger: number;
  ledgerClosedAt: string;
  contractId: string;
  id: string;
  transactionIndex: number;
  operationIndex: number;
  txHash: string;
  topic: string[];
  value: string;
  inSuccessfulContractCall: boolean;
}

const lastTransaction = 2 ** 20 - 1;
const lastOperation = 2 ** 12 - 1;
const lastEvent = 2 ** 32 - 1;

/** Padded, so that the order of the strings is the order of the events. */
export function eventId(
  ledger: number,
  transaction: number,
  operation: number,
  event: number,
): string {
  const position = (BigInt(ledger) << 32n) | (BigInt(transaction) << 12n) | BigInt(operation);
  return `${String(position).padStart(19, '0')}-${String(event).padStart(10, '0')}`;
}

export function endOfLedgerId(ledger: number): string {
  return eventId(ledger, lastTransaction, lastOperation, lastEvent);
}

export function ledgerOfId(id: string): number {
  return Number(BigInt(id.slice(0, 19)) >> 32n);
}

/** A ledger's events in order: every fee, then each transaction's own, then every refund. */
export function ledgerEvents(ledger: LedgerClose, applied: AppliedTransaction[]): StoredEvent[] {
  const ledgerClosedAt = new Date(ledger.closeTime * 1000).toISOString().replace('.000', '');
  const group = (transactionIndex: number, events: [string, xdr.ContractEvent][]): StoredEvent[] =>
    events.map(([txHash, event], index) => ({
      type: event.type.name,
      ledger: ledger.sequence,
      ledgerClosedAt,
      contractId: event.contractId ? StrKey.encodeContract(event.contractId.toBytes()) : '',
      id: eventId(ledger.sequence, transactionIndex, 0, index),
      transactionIndex,
      operationIndex: 0,
      txHash,
      topic: event.body.value.topics.map(encode),
      value: encode(event.body.value.data),
      inSuccessfulContractCall: true,
    }));
  const feesAt = (stage: string): [string, xdr.ContractEvent][] =>
    applied.flatMap(({ hash, meta }) =>
      meta.events
        .filter((fee) => fee.stage.name === stage)
        .map((fee): [string, xdr.ContractEvent] => [hash, fee.event]),
    );
  return [
    ...group(0, feesAt('transactionEventStageBeforeAllTxs')),
    ...applied.flatMap(({ hash, meta }, index) => {
      const events = meta.operations.flatMap((operation) => operation.events);
      return group(
        index + 1,
        events.map((event) => [hash, event]),
      );
    }),
    ...group(lastTransaction, feesAt('transactionEventStageAfterAllTxs')),
  ];
}
