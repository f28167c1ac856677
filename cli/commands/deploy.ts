import { Command } from 'commander';
import { type Config, MAINNET_PASSPHRASE } from '#client/config.ts';
import { deploymentAddresses } from '#client/deploy/addresses.ts';
import { estimateCost, type Cost } from '#client/deploy/cost.ts';
import { deploy, planDeployment, type Plan } from '#client/deploy/deploy.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { confirmOnMainnet } from '../confirm.ts';
import { describeChanges, readEarlierConfig } from '../deploy/earlier-site.ts';
import { seeToLifetimes } from '../deploy/lifetime.ts';
import { addDeployOptions, type DeployOptions, settingsFrom } from '../deploy/options.ts';
import { printPlan } from '../deploy/print-plan.ts';
import { chooseServers } from '../deploy/servers.ts';
import { readWasm } from '../package-files.ts';
import { signerFromEnvironment } from '../secrets.ts';
import { buildSite } from '../site/build-site.ts';
import { requireSiteFolder, writeSite } from '../site/write-site.ts';

async function requireFunds(
  { chain, admin }: Plan,
  { total }: Cost,
  friendbotUrl?: string,
): Promise<void> {
  if (friendbotUrl && !(await readAccount(chain, admin)).account) {
    console.log('Funding the admin account from friendbot.');
    await fundWithFriendbot(friendbotUrl, admin);
  }
  const spendable = (await readAccount(chain, admin)).account?.spendable ?? 0n;
  if (spendable >= total) return;
  throw new Error(
    `${admin} can spend ${formatXlm(spendable)}, and the plan needs up to ${formatXlm(total)}. Nothing was sent.`,
  );
}

async function deployAloud(plan: Plan, signer: Signer): ReturnType<typeof deploy> {
  let finished = 0;
  let spent = 0n;
  try {
    return await deploy(plan, signer, ({ step, feeCharged }) => {
      spent += feeCharged ?? 0n;
      const outcome = feeCharged === undefined ? 'found done' : formatXlm(feeCharged);
      console.log(`[${++finished}/${plan.steps.length}] ${step.title}: ${outcome}`);
    });
  } finally {
    console.log(`Spent ${formatXlm(spent)}.`);
    if (finished < plan.steps.length) console.log('Run the same command again to resume.');
  }
}

function printChanges(earlier: Config, next: Config): void {
  const changes = describeChanges(earlier, next);
  console.log(changes.length > 0 ? '\nChanges to config.json:' : '\nconfig.json stays as it is.');
  for (const change of changes) console.log(`  ${change}`);
}

async function run(options: DeployOptions, command: Command): Promise<void> {
  const earlier = await readEarlierConfig(options.out);
  const isRpcUrlPrivate = command.getOptionValueSource('rpcUrl') === 'env';
  const { passphrase, connection, published } = chooseServers(options, isRpcUrlPrivate, earlier);
  const signer = signerFromEnvironment('CONVICTION_ADMIN_SECRET');
  const settings = settingsFrom(options, passphrase, signer.address);
  // A name asks for that one deployment, and not for whichever the folder holds.
  const isNamed = command.getOptionValueSource('name') === 'cli';
  const { access } = deploymentAddresses(settings).contracts;
  if (isNamed && earlier && earlier.contracts.access !== access) {
    throw new Error(
      `${options.out} holds another deployment's site. Choose another --out, or leave out --name to add to it.`,
    );
  }
  const plan = await planDeployment(connection, settings, readWasm, earlier);
  const { chain } = plan;
  const cost = await estimateCost(plan);
  await printPlan(plan, settings, cost);
  const friendbotUrl =
    passphrase === MAINNET_PASSPHRASE ? undefined : (await chain.rpc.getNetwork()).friendbotUrl;
  const config = { ...(earlier ?? { friendbotUrl }), ...chain.config, ...published };
  if (earlier) printChanges(earlier, config);
  if (options.dryRun) return;

  // Whatever can fail without the network fails before any money is spent.
  requireSiteFolder(options.out, chain.access.address);
  await buildSite(() => console.log('Building the site…'));
  await requireFunds(plan, cost, friendbotUrl);
  if (plan.steps.length > 0) await confirmOnMainnet(passphrase);

  const { deployLedger } = await deployAloud(plan, signer);
  writeSite(options.out, { ...config, deployLedger }, options.base);
  console.log(`The site is in ${options.out}. Its config.json is public, RPC URL included.`);
  // Where a friendbot gives XLM away, rent costs nothing.
  await seeToLifetimes(chain, friendbotUrl ? signer : undefined);
}

export function deployCommand(): Command {
  return addDeployOptions(new Command('deploy'))
    .description(
      'Deploy the contracts and write the static site. Run it again to resume, or to add.',
    )
    .addHelpText(
      'after',
      '\nEnvironment:\n  CONVICTION_ADMIN_SECRET  the secret key that pays, and is or becomes the admin\n  CONVICTION_ADMIN_SECRET_FILE  a file that holds it',
    )
    .action(run);
}
