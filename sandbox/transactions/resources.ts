import * as xdr from '@stellar/stellar-sdk/xdr';
import { encode } from '../encoding.ts';
import type { Resources } from '../executor/protocol.ts';
import { settings } from '../ledger/settings.ts';
import type { SorobanOperation } from './envelope.ts';
import { malformedResult } from './operation-results.ts';
import { Refusal } from './refusal.ts';

const { limits, lifetimes } = settings;

export function invalid(reason: string): Refusal {
  return new Refusal(xdr.TransactionResultResult.txSorobanInvalid(), reason);
}

/** What a transaction declares. Throws a `Refusal` if that is ill-formed or past a limit. */
export function declaredResources(
  operation: SorobanOperation,
  data: xdr.SorobanTransactionData,
  transactionBytes: number,
): Resources {
  const { footprint, instructions, diskReadBytes, writeBytes } = data.resources;
  const keys = [...footprint.readOnly, ...footprint.readWrite];
  const restored = data.ext.value?.archivedSorobanEntries ?? [];
  const diskReadEntries =
    operation.type === 'restoreFootprint'
      ? footprint.readWrite.length
      : keys.filter((key) => !hasLifetime(key)).length + restored.length;
  const declared = {
    instructions,
    diskReadEntries,
    diskReadBytes,
    writeEntries: footprint.readWrite.length,
    writeBytes,
    transactionBytes,
  };
  for (const [name, amount] of Object.entries({ ...declared, footprintEntries: keys.length })) {
    const limit = limits[name as keyof typeof limits];
    if (amount > limit) throw invalid(`${name} is ${amount}, over the limit of ${limit}.`);
  }
  checkKeys(keys);
  checkRestored(restored, footprint.readWrite);
  const problem = findOperationProblem(operation, footprint);
  if (problem) {
    throw new Refusal(xdr.TransactionResultResult.txFailed([malformedResult(operation)]), problem);
  }
  return declared;
}

function checkKeys(keys: xdr.LedgerKey[]): void {
  for (const key of keys) {
    if (!hasLifetime(key) && key.type !== 'account' && key.type !== 'trustline') {
      throw invalid(`A footprint cannot hold a key of type ${key.type}.`);
    }
    if (key.toXdr().length > limits.keyBytes) {
      throw invalid(`A footprint key is over the limit of ${limits.keyBytes} bytes.`);
    }
  }
  if (new Set(keys.map(encode)).size < keys.length) throw invalid('The footprint repeats a key.');
}

function checkRestored(positions: number[], readWrite: xdr.LedgerKey[]): void {
  let previous = -1;
  for (const position of positions) {
    const key = readWrite[position];
    if (position <= previous || !key || !isPersistent(key)) {
      throw invalid('Entries to restore must be persistent, read-write and listed in order.');
    }
    previous = position;
  }
}

function findOperationProblem(
  operation: SorobanOperation,
  { readOnly, readWrite }: xdr.LedgerFootprint,
): string | undefined {
  if (operation.type === 'extendFootprintTtl') {
    if (operation.value.extendTo >= lifetimes.max)
      return `extendTo must be below ${lifetimes.max}.`;
    if (readWrite.length > 0 || !readOnly.every(hasLifetime)) {
      return 'Only contract entries, listed as read-only, can be extended.';
    }
  }
  if (operation.type === 'restoreFootprint') {
    if (readOnly.length > 0 || !readWrite.every(isPersistent)) {
      return 'Only persistent entries, listed as read-write, can be restored.';
    }
  }
  return undefined;
}

function hasLifetime(key: xdr.LedgerKey): boolean {
  return key.type === 'contractData' || key.type === 'contractCode';
}

export function isPersistent(key: xdr.LedgerKey): boolean {
  if (key.type === 'contractData') return key.value.durability.name === 'persistent';
  return key.type === 'contractCode';
}
