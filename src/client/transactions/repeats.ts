import type { Prepared } from './prepare.ts';
import type { TransactionRecord } from './records.ts';
import { openEnvelope } from './signer.ts';

const RECENT_SECONDS = 120;

/**
 * Whether `prepared` would pay again what `record` has just paid. A review can stay on screen after
 * it is sent, and its own record is no earlier payment.
 */
export function repeats(prepared: Prepared<unknown>, record: TransactionRecord): boolean {
  return (
    prepared.review.leaves.length > 0 &&
    record.status === 'confirmed' &&
    record.intent.title === prepared.intent.title &&
    prepared.builtAt.time - (record.applied?.time ?? 0) < RECENT_SECONDS &&
    !openEnvelope(record.envelope).tx.equals(openEnvelope(prepared.envelope).tx)
  );
}
