import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ensureExecutor } from './build.ts';

afterEach(() => vi.unstubAllEnvs());

test('without Rust, the error says what to install', async () => {
  const empty = fs.mkdtempSync(path.join(os.tmpdir(), 'conviction-'));
  vi.stubEnv('XDG_CACHE_HOME', empty);
  vi.stubEnv('PATH', empty);
  await expect(ensureExecutor()).rejects.toThrow('Install Rust from https://rustup.rs');
  fs.rmSync(empty, { recursive: true });
});

test('the executor exits when its parent is killed', async () => {
  const script = `
    const { Executor } = await import(${JSON.stringify(new URL('executor.ts', import.meta.url))});
    const executor = new Executor(${JSON.stringify(await ensureExecutor())}, () => []);
    await executor.price({}).catch((error) => console.log(error.message));`;
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', script]);
  expect(String(await once(parent.stdout, 'data'))).toContain('missing field');

  // The executor shares its parent's standard error, which closes only when both are gone.
  const closed = once(parent.stderr.resume(), 'close');
  parent.kill('SIGKILL');
  await closed;
});
