import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import {
  extendIntent,
  LEDGERS_PER_DAY,
  restoreIntent,
  type Lifetime,
} from '#client/ledger/lifetimes.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Table, type Column } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { lifetimesQuery } from '../queries.ts';

const WARN_UNDER_DAYS = 14;
/** The network keeps nothing for quite 180 days. */
const extensions = [30, 90, 179].map((value) => ({ value, label: `${value} days from now` }));

const daysLeft = ({ ledgersLeft }: Lifetime): number => Math.round(ledgersLeft / LEDGERS_PER_DAY);

function TimeLeft({ lifetime }: { lifetime: Lifetime }): ReactNode {
  if (lifetime.state === 'missing') return <Badge tone="danger">Not found</Badge>;
  if (lifetime.state === 'archived') return <Badge tone="danger">Archived</Badge>;
  const days = daysLeft(lifetime);
  const text = days > 1 ? `${days} days` : 'A day or so';
  return days < WARN_UNDER_DAYS ? <Badge tone="warning">{text}</Badge> : text;
}

interface RentButtonProps {
  lifetime: Lifetime;
  days: number;
  onPaid: () => void;
}

function RentButton({ lifetime, days, onPaid }: RentButtonProps): ReactNode {
  if (lifetime.state === 'missing') return null;
  const isArchived = lifetime.state === 'archived';
  const action = isArchived ? 'Restore' : 'Extend';
  return (
    <TransactionButton
      size="sm"
      variant={isArchived ? 'primary' : 'secondary'}
      aria-label={`${action} ${lifetime.name}`}
      intent={() => (isArchived ? restoreIntent(lifetime) : extendIntent(lifetime, days))}
      blockedBy={daysLeft(lifetime) >= days ? `It already has ${days} days or more.` : undefined}
      hideReason
      onConfirmed={onPaid}
    >
      {action}
    </TransactionButton>
  );
}

export function LifetimeCard(): ReactNode {
  const lifetimes = useQuery(lifetimesQuery(useChain()));
  const [days, setDays] = useState(179);
  const columns: Column<Lifetime>[] = [
    { header: 'Contract', cell: ({ name }) => name },
    { header: 'Time left', cell: (lifetime) => <TimeLeft lifetime={lifetime} /> },
    {
      header: 'Action',
      hideHeader: true,
      align: 'end',
      cell: (lifetime) => (
        <RentButton lifetime={lifetime} days={days} onPaid={() => void lifetimes.refetch()} />
      ),
    },
  ];
  return (
    <Card
      title="Time to archival"
      description="Code pays rent, which the keeper tops up and anyone may. Archival loses nothing, but the next user pays to restore it."
      actions={
        <SelectField label="Extend to" options={extensions} value={days} onChange={setDays} />
      }
    >
      <QueryView query={lifetimes} loading={<SkeletonBlock height={40} />}>
        {(rows) => (
          <Table
            label="Time to archival"
            columns={columns}
            rows={rows}
            rowKey={({ name }) => name}
          />
        )}
      </QueryView>
    </Card>
  );
}
