import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';

// The name is not ours on any registry, and outside an install npx would fetch whatever has it.
test('no doc advises a command that could fetch a package called conviction', () => {
  const advice = /\b(npx|npm (exec|install|i))( -[\w-]+)* conviction\b/;
  const files = globSync(['*.md', '{docs,deploy,examples}/**/*.*'], { cwd: packageRoot });
  expect(files).toContain('README.md');
  expect(
    files.filter((file) => advice.test(readFileSync(path.join(packageRoot, file), 'utf8'))),
  ).toEqual([]);
});
