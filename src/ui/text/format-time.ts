/** Unix time or a duration. Contracts give bigint, which is safe to narrow at this size. */
export type Seconds = number | bigint;

const DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short', day: 'numeric' };
const DATE_TIME: Intl.DateTimeFormatOptions = { ...DATE, hour: 'numeric', minute: '2-digit' };
const FORMATS = {
  date: new Intl.DateTimeFormat(undefined, DATE),
  dateTime: new Intl.DateTimeFormat(undefined, DATE_TIME),
  zoned: new Intl.DateTimeFormat(undefined, { ...DATE_TIME, timeZoneName: 'short' }),
};

export type TimeFormat = keyof typeof FORMATS;

/** In the user's zone. The default names the zone, as anything that gets signed should. */
export function formatTime(at: Seconds, format: TimeFormat = 'zoned'): string {
  const date = new Date(Number(at) * 1000);
  return Number.isNaN(date.getTime()) ? 'a time out of range' : FORMATS[format].format(date);
}

const UNITS = [
  { seconds: 86_400, short: 'd', long: 'day' },
  { seconds: 3600, short: 'h', long: 'hour' },
  { seconds: 60, short: 'm', long: 'minute' },
  { seconds: 1, short: 's', long: 'second' },
] as const;

/** The two largest units, rounded down: "2 days 4 hours", or "2d 4h" in the short style. */
export function formatDuration(duration: Seconds, style: 'long' | 'short' = 'long'): string {
  let rest = Math.max(0, Math.floor(Number(duration)));
  const largest = UNITS.findIndex((unit) => rest >= unit.seconds);
  if (largest === -1) return style === 'short' ? '0s' : '0 seconds';
  const parts: string[] = [];
  for (const unit of UNITS.slice(largest, largest + 2)) {
    const count = Math.floor(rest / unit.seconds);
    rest %= unit.seconds;
    if (count === 0) continue;
    parts.push(
      style === 'short'
        ? `${count}${unit.short}`
        : `${count} ${unit.long}${count === 1 ? '' : 's'}`,
    );
  }
  return parts.join(' ');
}

/** "3 hours ago" or "in 2 days", to the largest unit. Rounded down, so a deadline never seems later. */
export function formatRelative(at: Seconds, now: Seconds, round = Math.floor): string {
  const ahead = Number(at) - Number(now);
  const distance = Math.abs(ahead);
  const unit = UNITS.find(({ seconds }) => distance >= seconds);
  // Clocks are read in steps, so what has just happened can seem a few seconds ahead.
  if (!unit || unit.seconds === 1) return ahead > 0 ? 'now' : 'just now';
  const words = formatDuration(round(distance / unit.seconds) * unit.seconds);
  return ahead > 0 ? `in ${words}` : `${words} ago`;
}
