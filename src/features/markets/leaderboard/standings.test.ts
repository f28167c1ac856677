import { expect, test } from 'vitest';
import { formatWinRate, rankByProfit } from './standings.ts';

test('whoever was paid most ranks last if they staked more', () => {
  const ranked = rankByProfit([
    { rank: 1, user: 'down 372', winnings: 900n, wagered: 1272n },
    { rank: 2, user: 'even', winnings: 500n, wagered: 500n },
    { rank: 3, user: 'up 5', winnings: 15n, wagered: 10n },
  ]);
  expect(ranked.map(({ rank, user }) => `${rank}: ${user}`)).toEqual([
    '1: up 5',
    '2: even',
    '3: down 372',
  ]);
});

test.each([
  [3, 7, '43%'],
  [0, 0, '0%'],
  [1, 500, '<1%'],
  [499, 500, '>99%'],
  [2, 2, '100%'],
])('%i of %i is %s', (wins, bets, rate) => {
  expect(formatWinRate({ wins, bets })).toBe(rate);
});
