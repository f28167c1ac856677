import { expect, test } from 'vitest';
import { listen } from '#services/listen.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { runCli } from '#testing/run-cli.ts';

const rig = useRig();

test('a server that hangs is asked once, and the contracts are checked through another', async ({
  onTestFinished,
}) => {
  const { world, proxy } = rig;
  proxy.inject(() => ({ kind: 'hang' }));
  const config = { ...world.config, rpcUrl: proxy.url, fallbackRpcUrls: [world.config.rpcUrl] };
  const host = await listen(() => Response.json(config));
  onTestFinished(() => host.close());

  const { code, output } = await runCli(['doctor', '--config', host.url, '--timeout-ms=15000'])
    .ended;
  expect(code).toBe(1);
  expect(output.match(/^FAIL.*/gm)).toEqual([
    expect.stringMatching(/rpcUrl network .*no answer in time/),
  ]);
  expect(output).toMatch(/^ok +markets solvency/m);
  expect(proxy.requests.filter(({ method }) => method === 'getNetwork')).toHaveLength(1);
});
