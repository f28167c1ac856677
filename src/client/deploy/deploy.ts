import { describeCandidate } from '../access/listing.ts';
import { Role } from '../access/roles.ts';
import { read } from '../calls/read.ts';
import { createChain, type Chain } from '../chain.ts';
import { networkName, type Config } from '../config.ts';
import { ClientError } from '../errors/errors.ts';
import { type Network, requirePassphrase } from '../rpc/network.ts';
import { execute } from '../transactions/execute.ts';
import { checkPayee } from '../transactions/payee.ts';
import type { Signer } from '../transactions/signer.ts';
import { type Addresses, deploymentAddresses, isIssuer } from './addresses.ts';
import {
  extendedAddresses,
  hasAddress,
  requireAdmin,
  requireEarlierContracts,
} from './extending.ts';
import { withReceipts } from './receipts.ts';
import { checkSettings, type DeploySettings } from './settings.ts';
import { deploymentSteps, exists, isFinished, type Step, type WasmSource } from './steps.ts';

export interface Plan {
  /** Bound to the addresses that the contracts have or will have. */
  chain: Chain;
  admin: string;
  /** What is left to do, in order. */
  steps: Step[];
  doneCount: number;
  /** Roles that a finished deployment lacks. The admin may have revoked them, so they stay so. */
  withheld: Step[];
}

async function requireContracts(
  network: Network,
  { tokens, feeds }: DeploySettings,
): Promise<void> {
  for (const address of [
    ...Object.values(tokens).filter((source) => !isIssuer(source)),
    ...feeds,
  ]) {
    if (await exists(network, address)) continue;
    throw new ClientError(
      `There is no contract at ${address} on ${networkName(network.passphrase)}.`,
    );
  }
}

/** Compares the settings with the ledger, and sends nothing. With `earlier`, it adds to that. */
export async function planDeployment(
  connection: Pick<Config, 'rpcUrl' | 'fallbackRpcUrls' | 'ledgerCloseMs'>,
  settings: DeploySettings,
  wasmOf: WasmSource,
  earlier?: Addresses,
): Promise<Plan> {
  checkSettings(settings);
  const { networkPassphrase, admin } = settings;
  const own = deploymentAddresses(settings);
  const addresses = earlier ? extendedAddresses(settings, earlier) : own;
  const { receipts: _, ...contracts } = addresses.contracts;
  const core = createChain({ networkPassphrase, ...connection, ...addresses, contracts });
  await requirePassphrase(core);
  await requireContracts(core, settings);
  await requireEarlierContracts(core, settings);
  const chain = await withReceipts(core);
  await checkPayee(chain, settings.treasury);
  for (const feed of settings.feeds) await describeCandidate(chain, Role.Feed, feed);
  const all = deploymentSteps(chain, settings, wasmOf);
  const done = await Promise.all(all.map((step) => step.isDone()));
  const left = all.filter((_, index) => !done[index]);
  // What is new to the config is being added now, and so is listed.
  const isWithheld = ({ kind, listed }: Step): boolean =>
    kind === 'grant' && (!earlier || !listed || hasAddress(earlier, listed));
  const withheld = (await isFinished(chain)) ? left.filter(isWithheld) : [];
  const steps = left.filter((step) => !withheld.includes(step));
  const isAnothers = addresses.contracts.access !== own.contracts.access;
  if (steps.length > 0 || isAnothers) await requireAdmin(chain, admin);
  return { chain, admin, steps, doneCount: all.length - left.length, withheld };
}

export interface StepResult {
  step: Step;
  /** In stroops. Undefined when a transaction of an interrupted run turned out to have done it. */
  feeCharged: bigint | undefined;
}

async function runStep(chain: Chain, signer: Signer, step: Step): Promise<StepResult> {
  // A transaction left waiting by an interrupted run makes this one fail on its sequence number.
  // Building it again blindly would then repeat the step, so the ledger is asked first.
  for (let attempt = 1; ; attempt++) {
    try {
      const { feeCharged } = await execute(chain, signer, step, { maxAttempts: 1 });
      return { step, feeCharged };
    } catch (error) {
      if (await step.isDone()) return { step, feeCharged: undefined };
      if (attempt === 3) throw error;
    }
  }
}

/** Carries out a plan, and returns the deployment's `config.json`. */
export async function deploy(
  { chain, admin, steps }: Plan,
  signer: Signer,
  onStep?: (result: StepResult) => void,
): Promise<Config> {
  if (signer.address !== admin) throw new ClientError(`This plan must be signed by ${admin}.`);
  for (const step of steps) {
    const result = await runStep(chain, signer, step);
    onStep?.(result);
  }
  return { ...chain.config, deployLedger: await read(chain, chain.access.get_deploy_ledger()) };
}
