import type { Need, NeedsReport, Urgency } from '#chain/needs/need.ts';
import type { NeedsSummary } from './state.ts';

const ORDER: Urgency[] = ['deadline', 'money', 'notice', 'upcoming'];
const UNDATED = 2n ** 64n;

const byUrgency = (a: Need, b: Need): number =>
  ORDER.indexOf(a.urgency) - ORDER.indexOf(b.urgency) ||
  Number((a.date?.at ?? UNDATED) - (b.date?.at ?? UNDATED));

/** Where two reports name one matter, the earlier report's words stand. */
export function summarise(reports: NeedsReport[], isConnected: boolean): NeedsSummary {
  const byId = Map.groupBy(
    reports.flatMap(({ needs }) => needs),
    ({ id }) => id,
  );
  const needs = [...byId.values()].flatMap((same) => same.slice(0, 1)).sort(byUrgency);
  const failed = reports.filter(({ status }) => status === 'failed').map(({ about }) => about);
  return {
    waiting: needs.filter(({ urgency }) => urgency !== 'upcoming'),
    upcoming: needs.filter(({ urgency }) => urgency === 'upcoming'),
    isLoading: reports.some(({ status }) => status === 'loading'),
    // Without the ledger's events, an answer that was complete may have stopped being so.
    unchecked: isConnected ? failed : ['the network'],
  };
}
