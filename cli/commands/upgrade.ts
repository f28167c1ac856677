import { Command } from 'commander';
import { readInstalledCode } from '#client/access/contracts.ts';
import { readGovernance } from '#client/access/governance.ts';
import {
  applyUpgradeIntent,
  cancelUpgradeIntent,
  proposeUpgradeIntent,
} from '#client/access/upgrades.ts';
import { createChain, type Chain } from '#client/chain.ts';
import { requirePassphrase } from '#client/rpc/network.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { prepare } from '#client/transactions/prepare.ts';
import { address, isWebUrl, loadConfigFrom, rpcUrlOption } from '../options.ts';
import { signerFromEnvironment } from '../secrets.ts';
import { type Contract, findNewCode } from './upgrade-code.ts';
import { printUnsigned, sendAll } from './upgrade-sending.ts';

const SECRET_VARIABLE = 'CONVICTION_ADMIN_SECRET';

interface Options {
  config: string;
  rpcUrl?: string;
  wasm?: string;
  /** The account to prepare envelopes for, in place of signing. */
  unsigned?: string;
}

type Action = (
  chain: Chain,
  contracts: Contract[],
  choice: Options & { isNamed: boolean },
) => Promise<void>;

async function readContracts(chain: Chain, names: string[]): Promise<Contract[]> {
  const installed = await readInstalledCode(chain);
  const known = installed.map(({ name }) => name);
  const stranger = names.find((name) => !known.includes(name));
  if (stranger)
    throw new Error(`There is no contract named "${stranger}". Choose from: ${known.join(', ')}.`);
  const missing = installed.find(({ state }) => state === 'missing');
  if (missing) throw new Error(`The ${missing.name} contract is not on this network.`);
  const { pendingUpgrades } = await readGovernance(chain);
  return installed
    .filter(({ name }) => names.length === 0 || names.includes(name))
    .map((own) => ({
      ...own,
      pending: pendingUpgrades.find((upgrade) => upgrade.address === own.address),
    }));
}

function printStatus(contracts: Contract[]): void {
  for (const { name, wasmHash, state, pending } of contracts) {
    console.log(
      `${name.padEnd(13)}${wasmHash} ${state === 'known' ? '(this release)' : '(another release)'}`,
    );
    if (!pending) continue;
    console.log(
      `${'  pending'.padEnd(13)}${pending.wasmHash} from ${new Date(pending.readyAt * 1000).toISOString()}`,
    );
  }
}

/** `uploads` may be paid for by any account, and are too large for a link, so they are always sent. */
async function carryOut(
  chain: Chain,
  { unsigned, config }: Options,
  intents: Intent<unknown>[],
  uploads: Intent<unknown>[] = [],
): Promise<void> {
  if (intents.length === 0) return console.log('There is nothing to do.');
  if (!unsigned) {
    await sendAll(chain, signerFromEnvironment(SECRET_VARIABLE), [...uploads, ...intents]);
    return printStatus(await readContracts(chain, []));
  }
  if (uploads.length > 0) {
    // So that a proposal that would be refused costs no upload.
    await Promise.all(intents.map((intent) => prepare(chain, unsigned, intent)));
    console.log(
      `The code must be uploaded first. Any account in ${SECRET_VARIABLE} may pay for that.`,
    );
    await sendAll(chain, signerFromEnvironment(SECRET_VARIABLE), uploads);
  }
  const signPage = isWebUrl(config) ? new URL('sign', config) : undefined;
  await printUnsigned(chain, unsigned, intents, signPage);
}

const senderOf = ({ unsigned }: Options): string =>
  unsigned ?? signerFromEnvironment(SECRET_VARIABLE).address;

const upload: Action = async (chain, contracts, options) => {
  const { successors, uploads } = await findNewCode(chain, contracts, options.wasm);
  if (uploads.length === 0) console.log('There is nothing to upload.');
  else await sendAll(chain, signerFromEnvironment(SECRET_VARIABLE), uploads);
  for (const { contract, wasmHash } of successors) {
    console.log(`${contract.name.padEnd(13)}${wasmHash} can be proposed`);
  }
};

const propose: Action = async (chain, contracts, options) => {
  const admin = senderOf(options);
  const { successors, uploads } = await findNewCode(chain, contracts, options.wasm);
  const proposals = successors.map(({ contract, wasmHash }) =>
    proposeUpgradeIntent(chain, admin, contract, wasmHash),
  );
  await carryOut(chain, options, proposals, uploads);
};

const apply: Action = async (chain, contracts, options) => {
  const now = (await chain.rpc.getHealth()).latestLedgerCloseTime;
  const chosen = contracts.filter(
    ({ pending }) => options.isNamed || (pending && pending.readyAt <= now),
  );
  if (chosen.length === 0) printStatus(contracts);
  const waiting = contracts.filter((contract) => contract.pending && !chosen.includes(contract));
  if (waiting.length > 0) {
    const names = waiting.map(({ name }) => name).join(', ');
    console.log(`Not installed, since the notice has not ended: ${names}.`);
    if (chosen.length === 0) return;
  }
  await carryOut(chain, options, chosen.map(applyUpgradeIntent));
};

const cancel: Action = (chain, contracts, options) => {
  const admin = senderOf(options);
  const chosen = contracts.filter(({ pending }) => options.isNamed || pending);
  return carryOut(
    chain,
    options,
    chosen.map((contract) => cancelUpgradeIntent(chain, admin, contract)),
  );
};

function subcommand(name: string, description: string, action: Action): Command {
  return new Command(name)
    .description(description)
    .argument('[contracts...]', 'such as keys or BTC_USDT (default: all that it applies to)')
    .option('--config <path or URL>', "the deployment's config.json", 'site/config.json')
    .addOption(rpcUrlOption("in place of the config's"))
    .action(async (names: string[], options: Options) => {
      const config = await loadConfigFrom(options.config);
      const chain = createChain({ ...config, rpcUrl: options.rpcUrl ?? config.rpcUrl });
      await requirePassphrase(chain);
      await action(chain, await readContracts(chain, names), {
        ...options,
        isNamed: names.length > 0,
      });
    });
}

function signingSubcommand(name: string, description: string, action: Action): Command {
  return subcommand(name, description, action).option(
    '--unsigned <address>',
    'print envelopes for this account to sign elsewhere',
    address({ only: 'account' }),
  );
}

export function upgradeCommand(): Command {
  const status: Action = async (_chain, contracts) => printStatus(contracts);
  return new Command('upgrade')
    .description("Replace the contracts' code, after the notice period.")
    .addCommand(
      subcommand('status', 'Show the code of each contract, and what is pending.', status),
      { isDefault: true },
    )
    .addCommand(
      subcommand(
        'upload',
        "Upload this release's code, and no more. Any account may.",
        upload,
      ).option('--wasm <file>', "other code than this release's"),
    )
    .addCommand(
      signingSubcommand(
        'propose',
        "Upload this release's code and start the notice period.",
        propose,
      ).option('--wasm <file>', "other code than this release's"),
    )
    .addCommand(
      signingSubcommand(
        'apply',
        'Install upgrades whose notice has ended. Any account may.',
        apply,
      ),
    )
    .addCommand(signingSubcommand('cancel', 'Withdraw proposed upgrades.', cancel))
    .addHelpText(
      'after',
      `\nEnvironment:\n  ${SECRET_VARIABLE}  the secret key that signs and pays\n  ${SECRET_VARIABLE}_FILE  a file that holds it`,
    );
}
