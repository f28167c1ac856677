import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toICalendar } from './icalendar.ts';

const event = {
  uid: 'dispute:8@CACCESS',
  at: 1_800_000_000n,
  summary: 'Rain; hail, or\\snow?\nEND:VEVENT',
  url: 'https://example.org/app/markets/8',
  hasAlarm: false,
};

test('an event is written in UTC, with its text escaped', () => {
  expect(toICalendar([event], 1_799_999_999n).split('\r\n')).toEqual([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Conviction//Dates//EN',
    'BEGIN:VEVENT',
    'UID:dispute:8@CACCESS',
    'DTSTAMP:20270115T075959Z',
    'DTSTART:20270115T080000Z',
    String.raw`SUMMARY:Rain\; hail\, or\\snow?\nEND:VEVENT`,
    'DESCRIPTION:https://example.org/app/markets/8',
    'URL:https://example.org/app/markets/8',
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
    'END:VCALENDAR',
    '',
  ]);
});

test('no text adds a property, overruns a line or is split inside a character', async () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 40 }),
    fc.constantFrom('\r\nEND:VEVENT\r\n', '\r', '\n', '\\', ';', ',', '\0', '🌧'.repeat(30)),
  );
  const names = (file: string) => file.replaceAll('\r\n ', '').match(/^[^:]+/gm);
  const expected = names(toICalendar([{ ...event, summary: 'Plain', hasAlarm: true }], 0n));
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const file = toICalendar([{ ...event, summary: pieces.join(''), hasAlarm: true }], 0n);
      for (const line of file.split('\r\n')) {
        expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
        expect(line).not.toMatch(/[\p{Cc}\p{Cs}]/u);
      }
      expect(names(file)).toEqual(expected);
    }),
    { seed: 5545 },
  );
});

test('folding loses nothing', () => {
  const summary = 'هل ستمطر غدا 🌧 '.repeat(20);
  const unfolded = toICalendar([{ ...event, summary }], 0n).replaceAll('\r\n ', '');
  expect(unfolded).toContain(`\r\nSUMMARY:${summary}\r\n`);
});
