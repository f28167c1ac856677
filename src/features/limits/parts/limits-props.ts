import type { OwnLimits } from '#wallet/limits/own-limits.ts';

export interface LimitsProps {
  limits: OwnLimits;
  /** Unix seconds on the ledger's clock. */
  now: number;
  change: (change: (current: OwnLimits) => OwnLimits) => void;
}
