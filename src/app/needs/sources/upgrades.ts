import { useChain } from '#chain/context.ts';
import { contractWord } from '#chain/contract-word.ts';
import type { Need, NeedSource } from '#chain/needs/need.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { isRipe, type PendingUpgrade } from '#client/access/governance.ts';
import { useReport } from './report.ts';

export function upgradeNeeds(upgrades: PendingUpgrade[], now: bigint): Need[] {
  // The admin can name any address in a proposal; only one of ours concerns this site's users.
  const ours = upgrades.filter(({ name, address }) => name !== address);
  return ours.map((upgrade) => ({
    id: `upgrade:${upgrade.name}:${upgrade.readyAt}`,
    subject: `New code for the ${contractWord(upgrade.name)} contract`,
    action: { label: 'Review', to: '/admin?tab=upgrades' },
    ...(isRipe(upgrade, now)
      ? { urgency: 'notice', title: 'An upgrade can change any rule, at any moment' }
      : {
          urgency: 'deadline',
          title: 'An upgrade is proposed, which can change any rule',
          date: { at: BigInt(upgrade.readyAt), label: 'Notice ends' },
        }),
  }));
}

export const useUpgradeNeeds: NeedSource = (account, now) =>
  useReport('the upgrades', account !== undefined, governanceQuery(useChain()), (governance) =>
    upgradeNeeds(governance.pendingUpgrades, now),
  );
