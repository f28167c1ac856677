import type { ReactNode } from 'react';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { isRipe, type PendingUpgrade } from '#client/access/governance.ts';
import { Badge } from '#ui/data/badge.tsx';

export function NoticeBadge({ upgrade }: { upgrade: PendingUpgrade }): ReactNode {
  const now = useLedgerTime();
  if (now === undefined) return null;
  return isRipe(upgrade, now) ? (
    <Badge tone="danger">Can be installed now</Badge>
  ) : (
    <Badge tone="warning">Under notice</Badge>
  );
}
