import type { NeedsReport } from '#chain/needs/need.ts';
import { useCommitmentNeeds } from './sources/commitments.ts';
import { useEarningNeeds, useTipNeeds } from './sources/earnings.ts';
import { usePoolNeeds, useWatchedPoolNeeds } from './sources/pools.ts';
import { usePostNeeds } from './sources/posts.ts';
import { useUpgradeNeeds } from './sources/upgrades.ts';

/** Every `NeedSource`. */
export function useReports(account: string | undefined, now: bigint): NeedsReport[] {
  return [
    usePoolNeeds(account, now),
    useCommitmentNeeds(account, now),
    useEarningNeeds(account, now),
    useTipNeeds(account, now),
    useUpgradeNeeds(account, now),
    usePostNeeds(account, now),
    useWatchedPoolNeeds(account, now),
  ];
}
