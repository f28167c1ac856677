import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { readInstalledCode } from '#client/access/contracts.ts';
import { Role } from '#client/access/roles.ts';
import { read } from '#client/calls/read.ts';
import { createChain } from '#client/chain.ts';
import { MAINNET_PASSPHRASE, SANDBOX_PASSPHRASE } from '#client/config.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { createNetwork } from '#client/rpc/network.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { execute } from '#client/transactions/execute.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { runCli } from '#testing/run-cli.ts';
import { loadConfigFrom } from '../options.ts';

// A sandbox in a process of its own, which the command reaches through RPC alone.
const sandbox = runCli(['sandbox', '--port=0', '--close-ms=0']);
const rpcUrl = await sandbox.waitFor(/http:\S+\/rpc/);
const proxy = await startFaultProxy(rpcUrl);
const network = createNetwork({ rpcUrl, passphrase: SANDBOX_PASSPHRASE });
const scratch = mkdtempSync(path.join(tmpdir(), 'conviction-deploy-'));
afterAll(async () => {
  await proxy.stop();
  sandbox.child.kill();
  await sandbox.ended;
  rmSync(scratch, { recursive: true });
});
beforeEach(() => {
  proxy.inject();
  proxy.requests.length = 0;
});

const sendCount = () => proxy.requests.filter(({ method }) => method === 'sendTransaction').length;

function newOperator() {
  const secret = randomSecret();
  const admin = keypairSigner(secret);
  const out = path.join(scratch, admin.address);
  const deploy = (args: string[], input?: string) =>
    runCli(['deploy', '--rpc-url', proxy.url, '--close-ms=0', '--out', out, ...args], {
      env: { CONVICTION_ADMIN_SECRET: secret },
      input,
    });
  const fund = () => fundWithFriendbot(rpcUrl.replace('/rpc', '/friendbot'), admin.address);
  return { secret, admin, out, deploy, fund };
}

describe('a whole deployment', () => {
  const { admin, out, deploy, fund, secret } = newOperator();
  const args = [
    '--network=sandbox',
    '--test-contracts',
    `--relayer=${admin.address}`,
    `--token=USDC:${admin.address}`,
    '--wallet-connect-project=abc123',
    '--wallet-connect-relay=wss://relay.example',
  ];
  const sequence = async () => (await readAccount(network, admin.address)).account!.sequence;
  const deployedChain = async () =>
    createChain(await loadConfigFrom(path.join(out, 'config.json')));
  let stepCount = 0;

  test('a dry run shows the plan and its cost, and sends nothing', async () => {
    const { code, output } = await deploy([...args, '--dry-run']).ended;
    expect(code, output).toBe(0);
    expect(output).toMatch(/Upload markets\.wasm \(up to [\d.]+ XLM\)[^]*Cost: up to [\d.]+ XLM/);
    expect([sendCount(), existsSync(out)]).toEqual([0, false]);
    stepCount = Number(/Plan: (\d+) to do/.exec(output)![1]);
  });

  test('killed at each of its steps, it finishes with one transaction a step', async () => {
    await fund();
    const start = await sequence();
    for (let done = 0; done < stepCount; done++) {
      const running = deploy(args);
      // The transaction reaches the ledger, and the command dies before it can learn of that.
      proxy.inject(({ method }) => {
        if (method === 'sendTransaction') running.child.kill('SIGKILL');
        return undefined;
      });
      const { code, output } = await running.ended;
      expect(code, output).toBeNull();
      expect(output).toContain(`Plan: ${stepCount - done} to do`);
      await expect.poll(sequence, { timeout: 60_000 }).toBe(start + BigInt(done + 1));
    }
    const { code, output } = await deploy(args).ended;
    expect(code, output).toBe(0);
    expect(sendCount()).toBe(stepCount);

    const chain = await deployedChain();
    expect((await readInstalledCode(chain)).map(({ state }) => state)).toEqual(
      Array(8).fill('known'),
    );
    const listed = await read(
      chain,
      chain.access.get_role_members({ role: Role.Token, cursor: 0, limit: 50 }),
    );
    expect(listed.items).toEqual(Object.values(chain.config.tokens));
    expect((await read(chain, chain.keys.get_overview())).config).toMatchObject({
      key_price: 10_000_000n,
      curve_slope: 1_000_000n,
      trade_fee_bps: 500,
      fee_config: { creator_bps: 8000, protocol_bps: 2000 },
      treasury: admin.address,
    });
  }, 600_000);

  test('the site has its config and a policy that names the RPC server, and no secret', () => {
    const text = (name: string) => readFileSync(path.join(out, name), 'utf8');
    expect(JSON.parse(text('config.json'))).toMatchObject({
      rpcUrl: proxy.url,
      deployLedger: expect.any(Number),
      walletConnect: { projectId: 'abc123', relayUrl: 'wss://relay.example' },
    });
    expect(text('config.json')).not.toContain(secret);
    for (const file of ['index.html', '_headers']) {
      expect(text(file)).toContain(`connect-src 'self' ${new URL(proxy.url).origin}`);
      expect(text(file)).toMatch(/connect-src [^;]* wss:\/\/relay\.example;/);
    }
  });

  test('after an edit of config.json, `site` makes the policy fit it, with no secret needed', async () => {
    const folder = path.join(scratch, 'edited');
    const config = JSON.parse(readFileSync(path.join(out, 'config.json'), 'utf8'));
    const edited = {
      ...config,
      rpcUrl: '/rpc',
      friendbotUrl: '/friendbot',
      indexerUrl: 'https://history.example/api',
    };
    mkdirSync(folder);
    writeFileSync(path.join(folder, 'config.json'), JSON.stringify(edited));
    const { code, output } = await runCli(['site', folder]).ended;
    expect(code, output).toBe(0);
    const text = (name: string) => readFileSync(path.join(folder, name), 'utf8');
    expect(JSON.parse(text('config.json'))).toEqual(edited);
    expect(text('index.html')).toContain("connect-src 'self' https://history.example");
  });

  test('run again later, it undoes nothing that the admin has changed', async () => {
    const chain = await deployedChain();
    const user = chain.config.tokens.USDC!;
    for (const call of [
      chain.access.revoke_role({ admin: admin.address, user, role: Role.Token }),
      chain.keys.set_curve_slope({ admin: admin.address, slope: 0n }),
    ]) {
      await execute(chain, admin, { title: 'Change', call });
    }
    proxy.requests.length = 0;
    const { code, output } = await deploy(args).ended;
    expect([code, sendCount()]).toEqual([0, 0]);
    expect(output).toMatch(/Left undone:\s+List token USDC/);
  });
});

describe('refusals', () => {
  async function expectRefusal({ ended }: ReturnType<typeof runCli>, message: string) {
    const { code, output } = await ended;
    expect(output).toContain(message);
    expect([code, sendCount()]).toEqual([1, 0]);
    return output;
  }

  /** The sandbox claims to be mainnet. That is as far as a command gets before it sends. */
  const poseAsMainnet = () =>
    proxy.inject(({ method }) =>
      method === 'getNetwork'
        ? { kind: 'answer', result: { passphrase: MAINNET_PASSPHRASE } }
        : undefined,
    );

  test('a server on another network', () =>
    expectRefusal(
      newOperator().deploy(['--network=testnet']),
      'The RPC server is on Sandbox, not Testnet',
    ));

  test.each([
    ['--test-contracts', 'never deployed on mainnet'],
    ['--upgrade-delay-hours=47', 'at least 48 hours'],
  ])('%s on mainnet', (flag, message) =>
    expectRefusal(newOperator().deploy(['--network=mainnet', flag]), message),
  );

  test('mainnet, however it is named, without the word typed', async () => {
    const { deploy, fund } = newOperator();
    await fund();
    poseAsMainnet();
    await expectRefusal(deploy(['--passphrase', MAINNET_PASSPHRASE], 'yes\n'), 'Not confirmed');

    // With the word it sets to work, which the sandbox, being no mainnet, then refuses.
    const { output } = await deploy(['--network=mainnet'], 'mainnet\n').ended;
    expect(output).toContain('Run the same command again to resume');
  });

  test('an account that cannot pay for the plan', async () => {
    poseAsMainnet();
    await expectRefusal(newOperator().deploy(['--network=mainnet']), 'can spend 0 XLM');
  });

  test('a WalletConnect relay without a project', () =>
    expectRefusal(
      newOperator().deploy(['--network=sandbox', '--wallet-connect-relay=wss://relay.example']),
      'also needs --wallet-connect-project',
    ));

  test('a folder that holds something else', async () => {
    const { deploy, out } = newOperator();
    mkdirSync(out);
    writeFileSync(path.join(out, 'index.html'), 'mine');
    await expectRefusal(deploy(['--network=sandbox']), 'Choose another --out');
    expect(readFileSync(path.join(out, 'index.html'), 'utf8')).toBe('mine');
  });

  test('a secret key in a flag, which is not repeated', async () => {
    const { deploy, secret } = newOperator();
    expect(
      await expectRefusal(deploy(['--network=sandbox', '--treasury', secret]), 'secret key'),
    ).not.toContain(secret);
  });
});
