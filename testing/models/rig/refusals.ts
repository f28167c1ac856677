import { DiagnosticEvent } from '@stellar/stellar-sdk/xdr';
import type { Call } from '#client/calls/contract.ts';
import type { ErrorTable } from '#client/calls/spec.ts';
import { accessSpec } from '#client/generated/access.ts';
import { decode } from '#sandbox/encoding.ts';

/** The host's own refusals that a model may predict. */
export const NOT_SIGNED = 'sceAuth';
export const OUT_OF_BUDGET = 'sceBudget';

/** The name of the error that a failed call ended with. Those of `access` pass through others. */
export function refusalIn(
  { events, error }: { events: string[]; error: string | null },
  { target }: Call<unknown>,
): string {
  if (error?.includes('Error(Budget,')) return OUT_OF_BUDGET;
  const errors: ErrorTable = { ...accessSpec.errors, ...target?.spec.errors };
  for (const encoded of events.toReversed()) {
    const [, topic] = decode(DiagnosticEvent, encoded).event.body.v0.topics;
    if (topic?.type !== 'scvError') continue;
    if (topic.error.type !== 'sceContract') return topic.error.type;
    return errors[topic.error.contractCode]?.[0] ?? `#${topic.error.contractCode}`;
  }
  return String(error);
}
