import { expect, onTestFinished, test } from 'vitest';
import { runProgram } from '#testing/run-cli.ts';
import { packageRoot } from './package-files.ts';

const asNode20 = `--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.0.0'})`;

test('on an old Node, killing the launcher outright stops what it started', async () => {
  const args = [asNode20, 'cli/bin.mjs', 'sandbox', '--port=0'];
  const { child, ended, waitFor } = runProgram(process.execPath, args, { cwd: packageRoot });
  let hasEnded = false;
  onTestFinished(() => {
    if (!hasEnded) process.kill(-child.pid!, 'SIGKILL');
  });
  const url = await waitFor(/http:\S+\/rpc/);
  child.kill('SIGKILL');
  // Its output ends only once every process that shares it has ended.
  await ended;
  hasEnded = true;
  await expect(fetch(url)).rejects.toThrow('fetch failed');
});
