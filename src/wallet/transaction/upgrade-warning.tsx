import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { contractWord } from '#chain/contract-word.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { ownContracts } from '#client/access/contracts.ts';
import { isRipe, upgradesAffecting } from '#client/access/governance.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { Time } from '#ui/text/time.tsx';

/** For the review of any deposit: that the code which will hold it may be replaced. */
export function UpgradeWarning({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  const { intent, review, builtAt } = prepared;
  const chain = useChain();
  const { data: governance } = useQuery(governanceQuery(chain));
  const holder = ownContracts(chain.config).find(
    ({ address }) => address === intent.call.target?.address,
  );
  if (!holder || review.leaves.length === 0) return null;
  if (!governance) {
    return (
      <Notice>It is not known yet whether new code has been proposed for this contract.</Notice>
    );
  }
  const [upgrade] = upgradesAffecting(governance.pendingUpgrades, holder.address);
  if (!upgrade) return null;
  const reach = `New code for ${contractWord(upgrade.name)} can change any rule, for this deposit too.`;
  return isRipe(upgrade, builtAt.time) ? (
    <Notice tone="warning" title="An upgrade can be installed at any moment.">
      Its notice ended on <Time at={upgrade.readyAt} />, so there will be no more warning. {reach}
    </Notice>
  ) : (
    <Notice tone="warning" title="An upgrade is under notice.">
      It can be installed from <Time at={upgrade.readyAt} />. {reach}
    </Notice>
  );
}
