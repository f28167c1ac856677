import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';

const readFromDocs = (file) => readFileSync(path.join(packageRoot, 'docs', file), 'utf8');
const manual = readFromDocs('trust.md');
const links = [...manual.matchAll(/^\[([\w-]+)\]: (\S+) (['"])(.+)\3$/gm)].map(
  ([, label, file, , title]) => ({ label, file, title }),
);

test('each "can" and "cannot" of docs/trust.md names a test', () => {
  const [, powers] = /^## Whom a user trusts$(.+?)^## /ms.exec(manual)!;
  const claims = powers.match(/^- .*(\n {2}.*)*/gm)!;
  expect(claims.length).toBeGreaterThan(25);
  expect(claims.filter((claim) => !/\]\[[\w-]+\]/.test(claim))).toEqual([]);
});

test('each test that it names exists', () => {
  const used = new Set(manual.match(/(?<=\]\[)[\w-]+(?=\])/g));
  expect(new Set(links.map(({ label }) => label))).toEqual(used);
  const missing = links.filter(({ file, title }) => !readFromDocs(file).includes(`'${title}'`));
  expect(missing).toEqual([]);
});
