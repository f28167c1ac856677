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
  ['services/keeper/a.ts', '@stellar/stellar-sdk'],
  ['cli/a.ts', '../src/wallet/b.ts'],
  ['sandbox/a.ts', '../services/logger.ts'],
] as const)('%s may not import %s', ([file, specifier]) => {
  expect(check(file, specifier)).toMatch('may not import');
});

test.for([
  ['src/features/keys/admin/a.ts', '../b.ts'],
  ['src/app/a.ts', '../features/keys/b.ts'],
  ['services/keeper/a.ts', '../../src/client/b.ts'],
  ['sandbox/a.ts', '../services/listen.ts'],
] as const)('%s may import %s', ([file, specifier]) => {
  expect(check(file, specifier)).toBeUndefined();
});
