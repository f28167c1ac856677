import path from 'node:path';
import { expect, test } from 'vitest';
import { findViolation } from './import-boundaries.ts';

const check = (file: string, specifier: string) =>
  findViolation(path.resolve(import.meta.dirname, '..', file), specifier);

test.for([
  ['src/features/keys/a.ts', '../markets/b.ts'],
  ['src/features/brand-new/admin/a.ts', '../../keys/b.ts'],
  ['src/wallet/a.ts', '../features/keys/b.ts'],
  ['src/ui/a.ts', '../client/b.ts'],
  ['src/client/a.ts', 'react'],
  ['src/features/keys/a.ts', '#features/markets/b.ts'],
  ['src/chain/a.ts', '#wallet/b.ts'],
  ['services/keeper/a.ts', '@stellar/stellar-sdk'],
  ['cli/a.ts', '../src/wallet/b.ts'],
  ['sandbox/a.ts', '../services/logger.ts'],
] as const)('%s may not import %s', ([file, specifier]) => {
  expect(check(file, specifier)).toMatch('may not import');
});

test.for([
  ['src/features/keys/admin/a.ts', '../b.ts'],
  ['src/features/keys/admin/cards/a.ts', '#features/keys/b.ts'],
  ['src/app/a.ts', '#features/keys/b.ts'],
  ['services/keeper/a.ts', '#client/b.ts'],
  ['sandbox/a.ts', '#services/listen.ts'],
] as const)('%s may import %s', ([file, specifier]) => {
  expect(check(file, specifier)).toBeUndefined();
});

test.for([
  ['src/app/a.ts', '../features/keys/b.ts', '#features/keys/b.ts'],
  ['src/client/a/b/c.ts', '../../chain.ts', '#client/chain.ts'],
  ['contracts/tests/keys/a.test.ts', '../../../testing/world.ts', '#testing/world.ts'],
] as const)('%s is told to shorten %s', ([file, specifier, short]) => {
  expect(check(file, specifier)).toBe(`Import this as ${short}.`);
});
