import { Command } from 'commander';
import { MAINNET_PASSPHRASE, MAX_FALLBACKS, networkName } from '#client/config.ts';
import { estimateCost, type Cost } from '#client/deploy/cost.ts';
import { deploy, planDeployment, type Plan } from '#client/deploy/deploy.ts';
import type { DeploySettings } from '#client/deploy/settings.ts';
import { exists } from '#client/deploy/steps.ts';
import { withoutCredentials } from '#client/http.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import { checkPayee } from '#client/transactions/payee.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { confirmOnMainnet } from '../confirm.ts';
import { signerFromEnvironment } from '../options.ts';
import { readWasm } from '../package-files.ts';
import { buildSite } from '../site/build-site.ts';
import { requireSiteFolder, writeSite } from '../site/write-site.ts';
import {
  addDeployOptions,
  chooseNetwork,
  settingsFrom,
  type DeployOptions,
  walletConnectFrom,
} from './deploy-options.ts';

function printPlan(
  { chain, steps, doneCount, withheld }: Plan,
  settings: DeploySettings,
  cost: Cost,
): void {
  const { contracts, oracles } = chain.config;
  const facts = {
    network: networkName(chain.passphrase),
    admin: settings.admin,
    treasury: settings.treasury,
    'upgrade delay': `${settings.upgradeDelaySeconds / 3600n} hours`,
    ...contracts,
    ...oracles,
  };
  for (const [name, value] of Object.entries(facts)) console.log(`${name.padEnd(15)}${value}`);
  console.log(`\nPlan: ${steps.length} to do, ${doneCount} already done.`);
  for (const [index, { title }] of steps.entries()) {
    console.log(`  ${title} (up to ${formatXlm(cost.fees[index] ?? 0n)})`);
  }
  console.log(`Cost: up to ${formatXlm(cost.total)}.`);
  if (withheld.length === 0) return;
  console.log('\nThis deployment is live, so roles are changed on its /admin page. Left undone:');
  for (const { title } of withheld) console.log(`  ${title}`);
}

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

/** A password given for the deployment's own use is not put on a public site unasked. */
function publishable(url: string): string {
  const { username, password, host } = new URL(url);
  if (!username && !password) return url;
  console.log(`The site's URL for ${host} leaves out the password. See --site-rpc-url.`);
  return withoutCredentials(url);
}

async function run(options: DeployOptions): Promise<void> {
  const { passphrase, rpcUrl, explorerUrl } = chooseNetwork(options);
  const walletConnect = walletConnectFrom(options);
  const signer = signerFromEnvironment('CONVICTION_ADMIN_SECRET');
  const settings = settingsFrom(options, passphrase, signer.address);
  const { fallbackRpcUrl: fallbackRpcUrls, closeMs: ledgerCloseMs } = options;
  if (fallbackRpcUrls && fallbackRpcUrls.length > MAX_FALLBACKS) {
    throw new Error(`--fallback-rpc-url can be given at most ${MAX_FALLBACKS} times.`);
  }
  const plan = await planDeployment({ rpcUrl, fallbackRpcUrls, ledgerCloseMs }, settings, readWasm);
  const cost = await estimateCost(plan);
  printPlan(plan, settings, cost);
  // The admin's own account is checked, and funded if it can be, below.
  const warning =
    settings.treasury !== settings.admin && (await checkPayee(plan.chain, settings.treasury));
  if (warning) console.log(`Warning about the treasury: ${warning}`);
  if (await exists(plan.chain, plan.chain.access.address)) {
    console.log('What is already done keeps the settings that it was done with.');
  }
  if (options.dryRun) return;

  // Whatever can fail without the network fails before any money is spent.
  requireSiteFolder(options.out, plan.chain.access.address);
  await buildSite(() => console.log('Building the site…'));
  const friendbotUrl =
    passphrase === MAINNET_PASSPHRASE
      ? undefined
      : (await plan.chain.rpc.getNetwork()).friendbotUrl;
  await requireFunds(plan, cost, friendbotUrl);
  if (plan.steps.length > 0) await confirmOnMainnet(passphrase);

  const config = await deployAloud(plan, signer);
  const { siteRpcUrl = publishable(rpcUrl), indexerUrl } = options;
  writeSite(
    options.out,
    {
      ...config,
      rpcUrl: siteRpcUrl,
      fallbackRpcUrls: fallbackRpcUrls?.map(publishable),
      friendbotUrl,
      indexerUrl,
      explorerUrl,
      walletConnect,
    },
    options.base,
  );
  console.log(`The site is in ${options.out}. Its config.json is public, RPC URL included.`);
}

export function deployCommand(): Command {
  return addDeployOptions(new Command('deploy'))
    .description('Deploy the contracts and write the static site. Run it again to resume.')
    .addHelpText(
      'after',
      '\nEnvironment:\n  CONVICTION_ADMIN_SECRET  the secret key that pays and becomes the admin',
    )
    .action(run);
}
