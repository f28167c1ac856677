const DAY_SECONDS = 86_400;
const WALL_CLOCK = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}$/;

export interface LocalTime {
  /** Daylight saving skips some times of day and repeats others. */
  kind: 'exact' | 'skipped' | 'repeated';
  /** Unix seconds. For a skipped time, as far past the change as the time typed; else the earliest. */
  instant: number;
  /** The second occurrence of a repeated time. */
  later?: number;
}

/** An instant as a `datetime-local` value, by default in the user's zone. */
export function toWallClock(instant: number, timeZone?: string): string {
  // Swedish dates are written in ISO order.
  const options = { timeZone, dateStyle: 'short', timeStyle: 'short' } as const;
  return new Date(instant * 1000).toLocaleString('sv-SE', options).replace(' ', 'T');
}

function readAsUtc(wallClock: string): number {
  return Date.parse(`${wallClock}Z`) / 1000;
}

/** The instant that a `datetime-local` value means; undefined if it is not a whole date and time. */
export function resolveWallClock(wallClock: string, timeZone?: string): LocalTime | undefined {
  const asUtc = readAsUtc(wallClock);
  if (!WALL_CLOCK.test(wallClock) || Number.isNaN(asUtc)) return undefined;
  const underOffsetAt = (instant: number): number =>
    asUtc - (readAsUtc(toWallClock(instant, timeZone)) - instant);
  const before = underOffsetAt(asUtc - DAY_SECONDS);
  const after = underOffsetAt(asUtc + DAY_SECONDS);
  // A year that is still being typed, such as 0020, has no four-digit wall clock.
  if (Number.isNaN(before + after)) return undefined;
  const [instant, later] = [...new Set([before, after])].filter(
    (candidate) => toWallClock(candidate, timeZone) === wallClock,
  );
  if (instant === undefined) return { kind: 'skipped', instant: before };
  return later === undefined ? { kind: 'exact', instant } : { kind: 'repeated', instant, later };
}
