import type { UseQueryResult } from '@tanstack/react-query';

/**
 * How much waiting costs, most first. `deadline`: a right is lost at `at`. `money`: a sum can be
 * taken. `notice`: worth a look. `upcoming`: only a date, which is neither counted nor notified.
 */
export type Urgency = 'deadline' | 'money' | 'notice' | 'upcoming';

/** Something that waits for the user. Its words are plain text: a notification shows them too. */
export interface Need {
  /** The same for as long as it is the same matter, such as `dispute:8`. Notified once for each. */
  id: string;
  urgency: Urgency;
  /** Such as "You won 120 XLM". */
  title: string;
  /** What it is about, such as a pool's question. Users may have written it. */
  subject: string;
  /** Its date in Unix seconds, and the word before that: "Dispute by", "Closes". */
  date?: { at: bigint; label: string };
  /** The route where it is dealt with. */
  action: { label: string; to: string };
}

/** What one part of the app knows. `needs` may be incomplete unless `status` is `complete`. */
export interface NeedsReport {
  /** Finishes "Could not check …", such as "your pools". */
  about: string;
  status: 'loading' | 'failed' | 'complete';
  needs: Need[];
}

/** A hook. `now` is the ledger's time. Sources are listed in `src/app/needs/sources.ts`. */
export type NeedSource = (account: string | undefined, now: bigint) => NeedsReport;

/** The status of a report that rests on these reads. Leave out any that is not enabled. */
export function statusOf(
  ...reads: Pick<UseQueryResult, 'isError' | 'isPending'>[]
): NeedsReport['status'] {
  if (reads.some(({ isError }) => isError)) return 'failed';
  return reads.some(({ isPending }) => isPending) ? 'loading' : 'complete';
}
