import { TransactionEnvelope } from '@stellar/stellar-sdk/xdr';
import { ledgerLimits } from '#sandbox/ledger/settings.ts';

const limits = {
  // Calls that write the same entry must share a lane.
  instructions: ledgerLimits.instructionsPerLane,
  'bytes written': ledgerLimits.writeBytes,
  'entries written': ledgerLimits.writeEntries,
  'bytes read': ledgerLimits.diskReadBytes,
  'transaction bytes': ledgerLimits.transactionBytes,
};
type Resource = keyof typeof limits;

export interface Fit {
  count: number;
  limitedBy: Resource;
}

/** How many transactions like this signed one fit a mainnet ledger, by what each declares. */
export function fitInLedger(signed: string): Fit {
  const envelope = TransactionEnvelope.fromXdr(signed, 'base64');
  const ext = envelope.type === 'envelopeTypeTx' ? envelope.v1.tx.ext : undefined;
  if (ext?.type !== 'sorobanData') throw new Error('This transaction calls no contract.');
  const { instructions, writeBytes, diskReadBytes, footprint } = ext.sorobanData.resources;
  const declared: Record<Resource, number> = {
    instructions,
    'bytes written': writeBytes,
    'entries written': footprint.readWrite.length,
    'bytes read': diskReadBytes,
    'transaction bytes': envelope.toXdr().length,
  };
  return (Object.keys(limits) as Resource[])
    .map((each) => ({ count: Math.floor(limits[each] / declared[each]), limitedBy: each }))
    .reduce((least, each) => (each.count < least.count ? each : least));
}
