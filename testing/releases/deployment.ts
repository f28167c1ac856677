// A deployment that an earlier release made, on today's sandbox, and its way to today's code.
import { Transaction } from '@stellar/stellar-sdk/base';
import { readWasm } from '#cli/package-files.ts';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { ownContracts } from '#client/access/contracts.ts';
import { applyUpgradeIntent, proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { type Chain, createChain } from '#client/chain.ts';
import { uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { isUploaded } from '#client/deploy/steps.ts';
import { advanceTime, fundWithFriendbot } from '#client/sandbox/controls.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { type RunningWorld, World } from '../world.ts';
import type { Release } from './release.ts';

/** `deployed` has the demo accounts and nothing else. `used` has all of `record/populate.ts` too. */
export type Stage = 'deployed' | 'used';

export interface RecordedNetwork {
  /** Stands still, so only a skip moves time. */
  now: () => number;
  /** Replays the recording on the new sandbox at `url`. */
  deploy: (url: string) => Promise<SandboxConfig>;
}

async function resend({ rpc, passphrase }: Chain, envelope: string): Promise<string> {
  await rpc.sendTransaction(envelope);
  const hash = Buffer.from(new Transaction(envelope, passphrase).hash()).toString('hex');
  return (await rpc.getTransaction(hash)).status;
}

export function recordedNetwork(release: Release, stage: Stage): RecordedNetwork {
  const { startsAt, deployment, use } = release.json('ledger.json.gz');
  async function deploy(url: string): Promise<SandboxConfig> {
    const urls = { rpcUrl: `${url}/rpc`, friendbotUrl: `${url}/friendbot`, indexerUrl: undefined };
    const config = { ...release.json('config.json'), ...urls };
    const chain = createChain(config);
    for (const [index, step] of [...deployment, ...(stage === 'used' ? use : [])].entries()) {
      if ('fund' in step) await fundWithFriendbot(config.friendbotUrl, step.fund);
      else if ('skipSeconds' in step) await advanceTime(chain, step.skipSeconds);
      else if ((await resend(chain, step.send)) !== step.status) {
        throw new Error(`Step ${index} of release ${release.number} did not end as recorded.`);
      }
    }
    return config;
  }
  return { now: () => startsAt, deploy };
}

/** Each one has the same accounts, addresses, ledger numbers and time. */
export async function startReleaseWorld(
  release: Release,
  stage: Stage = 'deployed',
): Promise<RunningWorld> {
  const { now, deploy } = recordedNetwork(release, stage);
  const sandbox = await startSandbox({ now });
  const { url, close } = await listen(sandbox.fetch);
  const stop = (): Promise<void> => close().then(() => sandbox.stop());
  return Object.assign(new World(await deploy(url)), { url, sandbox, stop });
}

export async function skipNotice(world: World): Promise<void> {
  await world.skip((await world.read(world.chain.access.get_governance())).upgrade_delay);
}

/** Proposes today's code for the contracts named, or for all, and skips the notice of 48 hours. */
export async function proposeUpgrades(world: World, names?: string[]): Promise<void> {
  const { chain, accounts } = world;
  for (const own of ownContracts(world.config)) {
    if (names && !names.includes(own.name)) continue;
    const wasm = readWasm(own.build.name);
    const hash = wasmHashOf(wasm);
    if (!(await isUploaded(chain, hash))) await world.send(accounts.admin, uploadCall(wasm));
    await world.send(
      accounts.admin,
      proposeUpgradeIntent(chain, accounts.admin.address, own, hash),
    );
  }
  await skipNotice(world);
}

/** Installs what was proposed for `name`, such as `markets` or `BTC_USDT`. No time passes. */
export async function installUpgrade(world: World, name: string): Promise<void> {
  const own = ownContracts(world.config).find((each) => each.name === name);
  if (!own) throw new Error(`There is no contract named ${name}.`);
  await world.send(world.accounts.admin, applyUpgradeIntent(own));
}

/** Both steps, for the contracts named or for all. */
export async function upgrade(world: World, names?: string[]): Promise<void> {
  const chosen = names ?? ownContracts(world.config).map(({ name }) => name);
  await proposeUpgrades(world, chosen);
  for (const name of chosen) await installUpgrade(world, name);
}
