import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseBase } from './base.ts';
import { buildSite } from './build-site.ts';
import { parseOrigin } from './origin.ts';
import { writeSite } from './write-site.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'conviction-site-'));
const config = { rpcUrl: 'https://rpc.example/key' } as Parameters<typeof writeSite>[1];
const read = (name: string) => readFileSync(path.join(folder, name), 'utf8');
const rules = () =>
  read('_redirects')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
const isRewritten = (url: string) =>
  rules().some(([from]) => new RegExp(`^${from!.replace('*', '.*')}$`).test(url));

beforeAll(() => buildSite());
afterAll(() => rmSync(folder, { recursive: true }));

test('_redirects gives the page for a route, and nothing for a file', () => {
  writeSite(folder, config, '/');
  const routes = ['/markets', '/markets/', '/markets/3', '/creators/ada/manage', '/admin'];
  expect(routes.filter((route) => !isRewritten(route))).toEqual([]);
  expect(['/assets/missing.js', '/config.json', '/icon.svg'].filter(isRewritten)).toEqual([]);
  // Cloudflare refuses the whole file for a wildcard that leads to index.html.
  expect(new Set(rules().map(([, to, status]) => `${to} ${status}`))).toEqual(new Set(['/ 200']));
  expect(read('404.html')).toBe(read('index.html'));
});

test('a base reaches every path of the page and the rules, and is kept by a later run', () => {
  writeSite(folder, config, '/conviction/');
  writeSite(folder, config);
  const paths = [
    ...[...read('index.html').matchAll(/="(\/[^"]*)"/g)].map(([, url]) => url!),
    ...read('_headers').match(/^\/.*/gm)!,
    ...rules().flatMap(([from, to]) => [from!, to!]),
  ];
  expect(paths).toContain('/conviction/config.json');
  expect(paths.filter((url) => !url.startsWith('/conviction/'))).toEqual([]);

  writeSite(folder, config, '/');
  expect(read('index.html')).not.toContain('/conviction/');
});

test('the preview’s picture gets its whole address, which a later run keeps', () => {
  const image = () => /"og:image" content="([^"]*)/.exec(read('index.html'))?.[1];
  writeSite(folder, config, '/app/');
  expect(image()).toBe('/app/preview.png');
  writeSite(folder, config, '/app/', parseOrigin('HTTPS://Example.org:8443/'));
  writeSite(folder, config, '/');
  expect(image()).toBe('https://example.org:8443/preview.png');

  const refused = ['example.org', 'https://a.example/app', 'https://me@a.example', 'https://a"b'];
  for (const text of [...refused, 'ftp://a.example', `https://${'a'.repeat(300)}`]) {
    expect(() => parseOrigin(text), text).toThrow('It must be a host such as');
  }
});

test('a base is read as people write it, and anything that needs escaping is refused', () => {
  expect(['app', '/app', 'app/', '/app/'].map(parseBase)).toEqual(Array(4).fill('/app/'));
  expect(['', '/', '/a/v1.2'].map(parseBase)).toEqual(['/', '/', '/a/v1.2/']);
  for (const text of ['https://a.example/b', '//a', '/a b', '/../', './', '/a"', 'a'.repeat(201)]) {
    expect(() => parseBase(text), text).toThrow('It must be a path such as /conviction/');
  }
});
