import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { readInstalledCode } from '#client/access/contracts.ts';
import { createChain } from '#client/chain.ts';
import { parseConfig } from '#client/config.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import type { RoughOptions } from '#sandbox/rough/rough.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { startRoughServer } from './rough-server.ts';
import { runCli } from './run-cli.ts';

/** One run of `conviction deploy`, from an unfunded account, through a rough server and a dead one. */
export async function expectRoughDeployment(options: RoughOptions): Promise<void> {
  const sandbox = await startSandbox();
  const out = mkdtempSync(path.join(tmpdir(), 'conviction-rough-'));
  onTestFinished(() => sandbox.stop().then(() => rmSync(out, { recursive: true })));
  const dead = await startRoughServer(sandbox, options);
  const { rpcUrl } = await startRoughServer(sandbox, options);
  dead.goDown();
  const secret = randomSecret();
  const admin = keypairSigner(secret).address;

  const { code, output } = await runCli(
    [
      'deploy',
      '--network=sandbox',
      '--close-ms=0',
      `--rpc-url=${dead.rpcUrl.replace('//', '//ada:a-private-key@')}`,
      `--fallback-rpc-url=${rpcUrl}`,
      `--relayer=${admin}`,
      `--out=${out}`,
    ],
    { env: { CONVICTION_ADMIN_SECRET: secret } },
  ).ended;
  expect(code, output).toBe(0);
  expect(output).not.toContain('a-private-key');

  const read = (file: string): string => readFileSync(path.join(out, file), 'utf8');
  const config = parseConfig(JSON.parse(read('config.json')));
  expect(config).toMatchObject({ rpcUrl: dead.rpcUrl, fallbackRpcUrls: [rpcUrl] });
  expect(read('index.html')).toContain(new URL(rpcUrl).origin);
  const chain = createChain({ ...config, rpcUrl: `${rpcUrl}/calm`, fallbackRpcUrls: [] });
  const states = (await readInstalledCode(chain)).map(({ state }) => state);
  expect(new Set(states)).toEqual(new Set(['known']));
  // A new account's sequence number starts with its lower half at zero.
  const { account } = await readAccount(chain, admin);
  const steps = /Plan: (\d+) to do/.exec(output)?.[1];
  expect(String(BigInt.asUintN(32, account?.sequence ?? 0n))).toBe(steps);
}
