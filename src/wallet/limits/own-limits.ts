// Limits that someone sets on themselves. A tighter one holds at once and a looser one waits, so
// that it cannot be lifted in the moment that it was meant for. Times are the ledger's Unix seconds.
import * as v from 'valibot';
import { keptBigint, type KeptFormat } from '#chain/kept/kept.ts';

export const DAY_SECONDS = 86_400;
export const LOOSENING_WAIT = 24 * 3600;
const MAX_CAPS = 100;

export interface Cap {
  token: string;
  /** The most that may be put in within any 24 hours. */
  amount: bigint;
  /** What takes its place at `from`: a higher cap, or none. */
  next?: { amount?: bigint; from: number };
}

export interface OwnLimits {
  caps: Cap[];
  breakUntil: number;
}

const capSchema = v.object({
  token: v.pipe(v.string(), v.length(56)),
  amount: keptBigint,
  next: v.optional(v.object({ amount: v.optional(keptBigint), from: v.number() })),
});

export const OWN_LIMITS: KeptFormat<OwnLimits> = {
  name: 'limits',
  version: 1,
  scope: 'account',
  schema: v.object({
    caps: v.pipe(v.array(capSchema), v.maxLength(MAX_CAPS)),
    breakUntil: v.number(),
  }),
  empty: { caps: [], breakUntil: 0 },
};

/** With each loosening whose wait is over applied. */
export function capsAt({ caps }: OwnLimits, now: number): Cap[] {
  return caps.flatMap((cap) => {
    if (!cap.next || now < cap.next.from) return cap;
    return cap.next.amount === undefined ? [] : { token: cap.token, amount: cap.next.amount };
  });
}

/** An `amount` of undefined removes the cap. Any change replaces one that was still waiting. */
export function withCap(
  limits: OwnLimits,
  { token, amount }: { token: string; amount: bigint | undefined },
  now: number,
): OwnLimits {
  const caps = capsAt(limits, now);
  const current = caps.find((cap) => cap.token === token);
  if (!current)
    return { ...limits, caps: amount === undefined ? caps : [...caps, { token, amount }] };
  const changed =
    amount !== undefined && amount <= current.amount
      ? { token, amount }
      : { ...current, next: { amount, from: now + LOOSENING_WAIT } };
  return { ...limits, caps: caps.with(caps.indexOf(current), changed) };
}

/** Never shortens a break that is under way. */
export function withBreak(limits: OwnLimits, seconds: number, now: number): OwnLimits {
  return { ...limits, breakUntil: Math.max(limits.breakUntil, now + seconds) };
}

export function withBreakEnding(limits: OwnLimits, now: number): OwnLimits {
  return { ...limits, breakUntil: Math.min(limits.breakUntil, now + LOOSENING_WAIT) };
}
