// What the frame and the pages show of the work that `Attendant` does out of sight.
import type { Need } from '#chain/needs/need.ts';
import { createStore } from '#chain/store.ts';

export interface NeedsSummary {
  /** Most urgent first. */
  waiting: Need[];
  /** Soonest first. */
  upcoming: Need[];
  isLoading: boolean;
  /** What could not be checked, such as "your pools". */
  unchecked: string[];
}

export const NEEDS_PATH = '/needs-you';

/** Undefined until the first look, and while there is nobody to look for. */
export const needsSummary = createStore<NeedsSummary | undefined>(undefined);

/** Whether the connected account has a role. */
export const isStaff = createStore(false);

/** Whether more may be waiting than is counted. */
export const isPartial = (summary: NeedsSummary | undefined): boolean =>
  !summary || summary.isLoading || summary.unchecked.length > 0;

/** Never says that nothing is needed unless everything was checked. */
export function headline(summary: NeedsSummary | undefined): string {
  const count = summary?.waiting.length ?? 0;
  if (count > 0) {
    const things = count === 1 ? '1 thing needs' : `${count.toLocaleString()} things need`;
    return `${isPartial(summary) ? 'At least ' : ''}${things} you`;
  }
  if (summary?.unchecked.length) return 'Could not check what needs you';
  return isPartial(summary) ? 'Checking what needs you…' : 'Nothing needs you';
}
