import { expect, test } from 'vitest';
import { resolveWallClock } from './local-time.ts';

const at = (iso) => Date.parse(iso) / 1000;

test.each([
  ['2027-07-01T12:00', 'Asia/Kathmandu', { kind: 'exact', instant: at('2027-07-01T06:15Z') }],
  ['2027-03-14T03:00', 'America/New_York', { kind: 'exact', instant: at('2027-03-14T07:00Z') }],
  ['2027-03-14T02:30', 'America/New_York', { kind: 'skipped', instant: at('2027-03-14T07:30Z') }],
  [
    '2027-10-31T02:30',
    'Europe/Berlin',
    { kind: 'repeated', instant: at('2027-10-31T00:30Z'), later: at('2027-10-31T01:30Z') },
  ],
  [
    '2027-04-04T01:45',
    'Australia/Lord_Howe',
    { kind: 'repeated', instant: at('2027-04-03T14:45Z'), later: at('2027-04-03T15:15Z') },
  ],
])('%s in %s', (wallClock, zone, expected) => {
  expect(resolveWallClock(wallClock, zone)).toEqual(expected);
});

test.each(['', '2027-03-14', '0020-03-14T02:30', '2027-13-01T00:00'])(
  '%j is not a time yet',
  (wallClock) => {
    expect(resolveWallClock(wallClock, 'UTC')).toBeUndefined();
  },
);
