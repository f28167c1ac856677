import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import { loadConfig } from '#client/config.ts';
import { listen } from '#services/listen.ts';
import { runCli, runProgram, type RunningProgram } from '#testing/run-cli.ts';
import { packageRoot } from '../package-files.ts';

function isGroupAlive(id: number) {
  try {
    return process.kill(-id, 0);
  } catch {
    return false;
  }
}

function watched(running: RunningProgram) {
  const group = running.child.pid!;
  onTestFinished(() => {
    if (isGroupAlive(group)) process.kill(-group, 'SIGKILL');
  });
  return { ...running, group };
}

const start = (args: string[], env = {}) => watched(runCli(['start', ...args], { env }));

async function freePort() {
  const server = await listen(() => new Response());
  await server.close();
  return server.url;
}

test('it serves the whole product once ready, also to the stock SDK, and Ctrl-C leaves nothing running', async () => {
  const url = await freePort();
  const { waitFor, ended, group } = start(['--port', new URL(url).port, '--close-ms=0']);
  await waitFor(/Deploying/);
  expect((await fetch(`${url}/config.json`)).status).toBe(503);
  await waitFor(/running at/);

  const chain = createChain(await loadConfig(`${url}/config.json`));
  expect(chain.config).toMatchObject({ rpcUrl: `${url}/rpc`, ledgerCloseMs: 0 });
  // The demo's history lies in the past, or any other client's time bounds would have run out.
  const { latestLedgerCloseTime } = await chain.rpc.getHealth();
  expect(Math.abs(latestLedgerCloseTime - Date.now() / 1000)).toBeLessThan(120);
  expect((await read(chain, chain.keys.get_overview())).creator_count).toBeGreaterThan(0);
  expect((await fetch(`${chain.config.indexerUrl}/health`)).status).toBe(200);
  expect((await fetch(`${chain.config.postsUrl}/health`)).status).toBe(200);

  const page = await fetch(`${url}/markets/3`);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  const asset = await fetch(url + /src="(\/assets\/.+?)"/.exec(await page.text())![1], {
    headers: { 'accept-encoding': 'gzip, br' },
  });
  expect(Object.fromEntries(asset.headers)).toMatchObject({
    'content-encoding': 'br',
    'cache-control': expect.stringContaining('immutable'),
  });
  await asset.arrayBuffer();
  expect((await fetch(`${url}/assets/gone.js`)).status).toBe(404);

  const script = runProgram(process.execPath, ['examples/stock-sdk.mjs', url], {
    cwd: packageRoot,
  });
  expect((await script.ended).output.split('\n')).toEqual([
    'Fees left in keys by a buy and a sale: 1000000',
    'Won with 60 against 40, at a 2% fee: 38',
    'Committed for a day: -500',
    'The commitment is active',
    'Settled: 500',
    '',
  ]);

  process.kill(-group, 'SIGINT');
  const { code, output } = await ended;
  expect([code, output.split('Nothing is kept.')[1]]).toEqual([0, '\n']);
  await expect.poll(() => isGroupAlive(group), { timeout: 60_000 }).toBe(false);
});

test('when npm is stopped half way through starting it, nothing is left running', async () => {
  const url = await freePort();
  const npm = runProgram('npm', ['start', '--', '--port', new URL(url).port], { cwd: packageRoot });
  await watched(npm).waitFor(/Deploying/);
  npm.child.kill('SIGTERM');
  // Its output ends only once every process that shares it has ended.
  await npm.ended;
  await expect(fetch(url)).rejects.toThrow('fetch failed');
});

test('with --rough its RPC refuses some requests, and the library reads through it', async () => {
  const running = start(['--port=0', '--no-seed', '--no-keeper', '--rough', '--rough-seed=7']);
  const url = (await running.waitFor(/running at \S+\s/)).split(' ')[2]!.trim();
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'getHealth' });
  const ask = async () => (await fetch(`${url}/rpc`, { method: 'POST', body })).status;
  await expect.poll(ask, { interval: 1, timeout: 60_000 }).toBe(429);
  const chain = createChain(await loadConfig(`${url}/config.json`));
  expect((await read(chain, chain.keys.get_overview())).creator_count).toBe(0);
});

test('a busy port is named', async () => {
  const taken = await listen(() => new Response());
  onTestFinished(() => taken.close());
  const { port } = new URL(taken.url);
  expect(await start(['--port', port]).ended).toEqual({
    code: 1,
    output: expect.stringContaining(`Port ${port} is already in use`),
  });
});

test('it starts with no program but Node, and an empty cache', async () => {
  const empty = mkdtempSync(path.join(tmpdir(), 'conviction-start-'));
  onTestFinished(() => rmSync(empty, { recursive: true }));
  const flags = ['--port=0', '--no-seed', '--no-keeper'];
  const url = await start(flags, { PATH: empty, XDG_CACHE_HOME: empty }).waitFor(
    /(?<=running at )\S+(?=\n)/,
  );
  expect((await fetch(`${url}/config.json`)).status).toBe(200);
});
