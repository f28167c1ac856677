// A calendar file, by RFC 5545.
export interface CalendarEvent {
  /** The same in every export, so that importing again updates the event and adds no second one. */
  uid: string;
  /** Unix seconds. */
  at: bigint;
  summary: string;
  url: string;
  hasAlarm: boolean;
}

const MAX_LINE_OCTETS = 75;

function escapeText(text: string): string {
  return text
    .replaceAll(/[\\;,]/g, String.raw`\$&`)
    .replaceAll(/\r\n|[\r\n\u0085\u2028\u2029]/g, String.raw`\n`)
    .replaceAll(/\p{Cc}/gu, ' ');
}

/** Never inside a character. */
function fold(line: string): string {
  const encoder = new TextEncoder();
  let [folded, octets] = ['', 0];
  for (const character of line) {
    const size = encoder.encode(character).length;
    if (octets + size > MAX_LINE_OCTETS) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += size;
  }
  return folded;
}

const utc = (seconds: bigint): string =>
  new Date(Number(seconds) * 1000).toISOString().replaceAll(/[-:]|\.\d+/g, '');

function eventLines({ uid, at, summary, url, hasAlarm }: CalendarEvent, now: bigint): string[] {
  const text = escapeText(summary);
  const alarm = ['ACTION:DISPLAY', `DESCRIPTION:${text}`, 'TRIGGER:-PT30M'];
  return [
    'BEGIN:VEVENT',
    `UID:${escapeText(uid)}`,
    `DTSTAMP:${utc(now)}`,
    `DTSTART:${utc(at)}`,
    `SUMMARY:${text}`,
    // Not every calendar shows an event's URL.
    `DESCRIPTION:${escapeText(url)}`,
    `URL:${new URL(url).href}`,
    'TRANSP:TRANSPARENT',
    ...(hasAlarm ? ['BEGIN:VALARM', ...alarm, 'END:VALARM'] : []),
    'END:VEVENT',
  ];
}

export function toICalendar(events: CalendarEvent[], now: bigint): string {
  return [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Conviction//Dates//EN',
    ...events.flatMap((event) => eventLines(event, now)),
    'END:VCALENDAR',
  ]
    .map((line) => `${fold(line)}\r\n`)
    .join('');
}
