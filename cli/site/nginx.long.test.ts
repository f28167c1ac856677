// The rules in nginx.conf, on the real nginx.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { listen } from '#services/listen.ts';
import { runProgram } from '#testing/run-cli.ts';
import { startWorld } from '#testing/world.ts';
import { diagnose } from '../doctor/doctor.ts';
import { buildSite } from './build-site.ts';
import { securityHeaders } from './security-policy.ts';
import { CACHE_FOREVER } from './site-routes.ts';
import { writeSite } from './write-site.ts';

let world;
beforeAll(async () => ([world] = await Promise.all([startWorld(), buildSite()])));
afterAll(() => world.stop());

async function freeAddress() {
  const { url, close } = await listen(() => new Response());
  await close();
  return new URL(url);
}

test.for(['/', '/conviction/'])('a site at %s', async (base, { onTestFinished }) => {
  const prefix = mkdtempSync(path.join(tmpdir(), 'conviction-nginx-'));
  const { host, origin } = await freeAddress();
  writeSite(path.join(prefix, 'html', base), world.config, base);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  writeFileSync(
    path.join(prefix, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      types { text/html html; text/javascript js; }
      access_log off; ${temporary.map((name) => `${name}_temp_path temp;`).join(' ')}
      server { listen ${host}; root html; include html${base}nginx.conf; }
    }`,
  );
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = runProgram('nginx', ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], { env });
  onTestFinished(async () => {
    nginx.child.kill();
    await nginx.ended;
    rmSync(prefix, { recursive: true });
  });
  const get = (file: string) => fetch(origin + base + file);
  const stopped = nginx.ended.then(({ output }) => expect.unreachable(output));
  const page = await (await Promise.race([vi.waitFor(() => get(''), 60_000), stopped])).text();

  const script = /src="[^"]*?(assets\/[^"]+)"/.exec(page)![1]!;
  for (const [file, status, caching] of [
    ['', 200, 'no-cache'],
    ['creators/ada.lovelace/manage', 200, 'no-cache'],
    ['config.json', 200, 'no-cache'],
    [script, 200, CACHE_FOREVER],
    ['assets/missing.js', 404, null],
  ] as const) {
    const { headers, status: answered } = await get(file);
    expect([file, answered, headers.get('cache-control')]).toEqual([file, status, caching]);
    for (const [name, value] of Object.entries(securityHeaders(world.config))) {
      expect(headers.get(name)).toBe(value);
    }
  }
  const source = readFileSync(path.join(prefix, 'html', base, script), 'utf8');
  for (const [accepted, sent] of [
    ['gzip, deflate, br, zstd', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ] as const) {
    const reply = await fetch(origin + base + script, { headers: { 'accept-encoding': accepted } });
    expect(reply.headers.get('content-encoding')).toBe(sent);
    expect(reply.headers.get('content-type')).toBe('text/javascript');
    expect(await reply.text()).toBe(source);
  }
  expect((await fetch(`${origin}${base.slice(0, -1)}?a=1`)).url).toBe(`${origin}${base}?a=1`);

  const findings = await diagnose({ site: origin + base, timeoutMs: 60_000 });
  expect(findings.filter(({ status }) => status !== 'ok')).toMatchObject([
    { subject: 'indexer' },
    { subject: 'posts' },
  ]);
});
