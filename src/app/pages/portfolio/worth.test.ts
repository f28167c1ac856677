import { expect, test } from 'vitest';
import { describeTotal } from './worth.ts';

const [xlm, usdc] = [
  { name: 'XLM', cents: 334_600n },
  { name: 'USDC', cents: 50_001n },
];
const btc = { name: 'BTC', cents: undefined };

test('a total in dollars counts every token, or names what it leaves out', () => {
  expect(describeTotal([xlm, usdc])).toBe('In all ≈ $3,846.01');
  expect(describeTotal([xlm, btc])).toBe('Without BTC (worth not known) ≈ $3,346.00');
  expect(describeTotal([btc])).toBeUndefined();
});
