import { expect, test } from 'vitest';
import { splitVerbatim } from './verbatim.ts';

const address = `G${'A2'.repeat(27)}B`;

test.each([
  ['Stake 1,250.5 XLM in pool 3, or −2\u00a0yUSDC.', ['1,250.5 XLM', '−2\u00a0yUSDC']],
  ['Buy 5 keys of @tide_pool, about $3,346.', ['@tide_pool', '$3,346']],
  [`Paid to ${address} and GB7E…CGS5`, [address, 'GB7E…CGS5']],
  [`Hash ${'0f'.repeat(32)}`, ['0f'.repeat(32)]],
  ['In 3 Days, 5 keys sell at 62%. Loading…', []],
])('%s', (text, verbatim) => {
  const parts = splitVerbatim(text);
  expect(parts.filter((_, index) => index % 2 === 1)).toEqual(verbatim);
  expect(parts.join('')).toBe(text);
});
