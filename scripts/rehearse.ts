// Runs the rehearsal in the installed package's own manual, as it is written there but for the ports.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listen } from '#services/listen.ts';
import { runProgram } from '#testing/run-cli.ts';

const PORTS = ['8000', '8001', '8002', '8003', '8080'];

async function freePorts(): Promise<Map<string, string>> {
  const servers = await Promise.all(PORTS.map(() => listen(() => new Response())));
  await Promise.all(servers.map(({ close }) => close()));
  return new Map(servers.map(({ url }, index) => [PORTS[index] ?? '', new URL(url).port]));
}

export async function rehearse(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
  const ports = await freePorts();
  const withFreePorts = (file: string): string =>
    readFileSync(file, 'utf8').replaceAll(/\b80\d\d\b/g, (port) => ports.get(port) ?? port);
  const installed = path.join(cwd, 'node_modules/conviction');
  for (const name of ['nginx-rehearsal.conf', 'nginx-shared.conf']) {
    const file = path.join(installed, 'deploy', name);
    writeFileSync(file, withFreePorts(file));
  }
  const manual = withFreePorts(path.join(installed, 'docs/operating.md'));
  const script = /^## A rehearsal$[^]*?^```sh$([^]*?)^```$/m.exec(manual)?.[1];
  assert.ok(script, 'The manual has no rehearsal.');

  const stopAll = "trap 'kill $(jobs -p); wait' EXIT";
  const { code, output } = await runProgram('bash', ['-ec', `${stopAll}\n${script}`], {
    cwd,
    env: { ...env, PATH: `${env.PATH}:/usr/sbin` },
  }).ended;
  assert.equal(code, 0, `The rehearsal failed:\n${output}`);
  assert.match(output, /Warnings: 0\. Failed: 0\./);
  assert.doesNotMatch(output, /^skip /m);
}
