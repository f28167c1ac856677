import * as v from 'valibot';
import type { Kept, KeptFormat } from '#chain/kept/kept.ts';
import type { Need } from '#chain/needs/need.ts';
import { NEEDS_PATH } from '../state.ts';
import type { Message } from './device.ts';

/** Past this many, only the most urgent are notified. */
const MAX_TOLD = 1000;
const MAX_ID_LENGTH = 90;
/** More at once than this become one message. */
const MAX_AT_ONCE = 3;

export const WANTS_NOTIFICATIONS: KeptFormat<boolean> = {
  name: 'notify',
  version: 1,
  scope: 'deployment',
  schema: v.boolean(),
  empty: false,
};

/** The ids of the needs that have been notified, latest first. */
export const TOLD: KeptFormat<string[]> = {
  name: 'notified',
  version: 1,
  scope: 'account',
  schema: v.pipe(v.array(v.pipe(v.string(), v.maxLength(MAX_ID_LENGTH))), v.maxLength(MAX_TOLD)),
  empty: [],
};

const idOf = ({ id }: Need): string => id.slice(0, MAX_ID_LENGTH);

/** The needs that no tab has told of, which are from then on counted as told. */
export function takeUntold(told: Kept<string[]>, waiting: Need[]): Need[] {
  const known = new Set(told.get());
  const current = waiting.slice(0, MAX_TOLD);
  const untold = current.filter((need) => !known.has(idOf(need)));
  // Those still waiting go first, so that it is never one of them that is forgotten.
  if (untold.length > 0)
    told.update(() => [...new Set([...current.map(idOf), ...known])].slice(0, MAX_TOLD));
  return untold;
}

export function messagesFor(needs: Need[]): (Message & { to: string })[] {
  const [first] = needs;
  if (first && needs.length > MAX_AT_ONCE) {
    const title = `${needs.length} things need you`;
    return [{ title, body: `${first.title}\n${first.subject}`, tag: first.id, to: NEEDS_PATH }];
  }
  return needs.map(({ id, title, subject, action }) => ({
    title,
    body: subject,
    tag: id,
    to: action.to,
  }));
}
