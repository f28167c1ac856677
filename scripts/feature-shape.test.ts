import { globSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';

const inFeatures = (pattern: string) =>
  globSync(pattern, { cwd: path.join(packageRoot, 'src/features') });

test('the top of a feature holds only its queries, wording and paths', () => {
  const names = inFeatures('*/*.*').map((file) => path.basename(file).split('.')[0]);
  expect(new Set(names)).toEqual(new Set(['queries', 'wording', 'paths']));
});

test("a feature's pages are all in pages/, and nothing else is", () => {
  expect(inFeatures('**/*-page.tsx').toSorted()).toEqual(inFeatures('*/pages/*.tsx').toSorted());
});
