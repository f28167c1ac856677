import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode, type XdrType } from '../encoding.ts';

type Decodable = XdrType<{ toJson(): unknown }>;

/** For each method, its XDR fields at any depth: their type, and their name when given as JSON. */
const xdrFields: Record<string, Record<string, [Decodable, string]>> = {
  getLedgerEntries: {
    key: [xdr.LedgerKey, 'keyJson'],
    xdr: [xdr.LedgerEntryData, 'dataJson'],
    extXdr: [xdr.LedgerEntryExt, 'extJson'],
  },
  getEvents: { topic: [xdr.ScVal, 'topicJson'], value: [xdr.ScVal, 'valueJson'] },
  getLedgers: {
    headerXdr: [xdr.LedgerHeaderHistoryEntry, 'headerJson'],
    metadataXdr: [xdr.LedgerCloseMeta, 'metadataJson'],
  },
  simulateTransaction: {
    transactionData: [xdr.SorobanTransactionData, 'transactionDataJson'],
    events: [xdr.DiagnosticEvent, 'eventsJson'],
    xdr: [xdr.ScVal, 'returnValueJson'],
    auth: [xdr.SorobanAuthorizationEntry, 'authJson'],
    key: [xdr.LedgerKey, 'keyJson'],
    before: [xdr.LedgerEntry, 'beforeJson'],
    after: [xdr.LedgerEntry, 'afterJson'],
  },
  sendTransaction: {
    errorResultXdr: [xdr.TransactionResult, 'errorResultJson'],
    diagnosticEventsXdr: [xdr.DiagnosticEvent, 'diagnosticEventsJson'],
  },
  getTransaction: {
    envelopeXdr: [xdr.TransactionEnvelope, 'envelopeJson'],
    resultXdr: [xdr.TransactionResult, 'resultJson'],
    resultMetaXdr: [xdr.TransactionMeta, 'resultMetaJson'],
    diagnosticEventsXdr: [xdr.DiagnosticEvent, 'diagnosticEventsJson'],
    transactionEventsXdr: [xdr.TransactionEvent, 'transactionEventsJson'],
    contractEventsXdr: [xdr.ContractEvent, 'contractEventsJson'],
  },
};

/** A method's result as `xdrFormat: "json"` asks for it. */
export function toJsonFormat(methodName: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => toJsonFormat(methodName, item));
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([name, field]) => {
    const [type, jsonName] = xdrFields[methodName]?.[name] ?? [];
    return type ? [jsonName, decodeAll(type, field)] : [name, toJsonFormat(methodName, field)];
  });
  return Object.fromEntries(fields);
}

function decodeAll(type: Decodable, field: unknown): unknown {
  if (Array.isArray(field)) return field.map((item) => decodeAll(type, item));
  return typeof field === 'string' ? decode(type, field).toJson() : field;
}
