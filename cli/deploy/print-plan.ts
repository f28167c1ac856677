import { networkName } from '#client/config.ts';
import type { Cost } from '#client/deploy/cost.ts';
import type { Plan } from '#client/deploy/deploy.ts';
import type { DeploySettings } from '#client/deploy/settings.ts';
import { exists } from '#client/deploy/steps.ts';
import { formatXlm } from '#client/tokens/amounts.ts';
import { checkPayee } from '#client/transactions/payee.ts';

export async function printPlan(
  { chain, steps, doneCount, withheld }: Plan,
  { admin, treasury, upgradeDelaySeconds }: DeploySettings,
  cost: Cost,
): Promise<void> {
  const isBegun = await exists(chain, chain.access.address);
  const facts = {
    network: networkName(chain.passphrase),
    ...(!isBegun && { admin, treasury, 'upgrade delay': `${upgradeDelaySeconds / 3600n} hours` }),
    ...chain.config.contracts,
    ...chain.config.oracles,
  };
  for (const [name, value] of Object.entries(facts)) console.log(`${name.padEnd(15)}${value}`);
  console.log(`\nPlan: ${steps.length} to do, ${doneCount} already done.`);
  for (const [index, { title }] of steps.entries()) {
    console.log(`  ${title} (up to ${formatXlm(cost.fees[index] ?? 0n)})`);
  }
  console.log(`Cost: up to ${formatXlm(cost.total)}.`);
  if (!chain.receipts) {
    console.log("Receipts need this release's commitments. Upgrade it, then run this again.");
  }
  if (withheld.length > 0) {
    console.log('\nThis deployment is live, so roles are changed on its /admin page. Left undone:');
    for (const { title } of withheld) console.log(`  ${title}`);
  }
  // The admin's own account is checked, and funded if it can be, later.
  const warning = treasury !== admin && (await checkPayee(chain, treasury));
  if (warning) console.log(`Warning about the treasury: ${warning}`);
  if (isBegun) console.log('What is already done keeps the settings that it was done with.');
}
