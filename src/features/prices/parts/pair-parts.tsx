import { ChartLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { isStale, latestQuote, type Pair } from '#client/prices/pairs.ts';
import { Badge } from '#ui/data/badge.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';

/** Nothing while the price is fresh. */
export function StalenessBadge({ pair }: { pair: Pair | undefined }): ReactNode {
  const now = useLedgerTime();
  if (!pair || now === undefined) return null;
  const quote = latestQuote(pair);
  if (!quote) return <Badge>No price yet</Badge>;
  return isStale(quote, pair.epoch_interval, now) && <Badge tone="warning">Stale</Badge>;
}

export function NoOracles(): ReactNode {
  return (
    <EmptyState title="No price feeds" icon={ChartLine}>
      This deployment runs no oracle of its own.
    </EmptyState>
  );
}
