import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '#cli/package-files.ts';
import { buildSite, siteFolder } from '#cli/site/build-site.ts';
import { contentSecurityPolicy } from '#cli/site/security-policy.ts';

const textOf = (pattern: string, cwd: string): string =>
  globSync(pattern, { cwd })
    .map((file) => readFileSync(path.join(cwd, file), 'utf8'))
    .join('\n');

test('a deployment’s files hold nothing of the demo', async () => {
  await buildSite();
  expect(globSync('**/{*.{bin,wasm},worker*,deep-links.js}', { cwd: siteFolder })).toEqual([]);
  const site = textOf('**/*.{html,js}', siteFolder);
  const demo = textOf('**/*.{ts,tsx}', path.join(packageRoot, 'demo'));
  for (const mark of ['conviction-demo', 'Reset the demo', 'WebAssembly.compile', 'sqlite3_']) {
    expect({ mark, demo: demo.includes(mark), site: site.includes(mark) }).toEqual({
      mark,
      demo: true,
      site: false,
    });
  }
});

test('a deployment’s policy allows its own scripts and no WebAssembly', () => {
  expect(contentSecurityPolicy({ rpcUrl: 'https://rpc.example/' }).split('; ')).toEqual([
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "font-src 'self'",
    "manifest-src 'self'",
    "connect-src 'self' https://rpc.example",
    "base-uri 'none'",
    "form-action 'none'",
  ]);
});
