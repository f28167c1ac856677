import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import { formatTokenAmount, formatXlm } from '#client/tokens/amounts.ts';
import type { TransactionStatus } from '#client/transactions/records.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { Code, Text, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import type { Entry } from './entries.ts';

const STATUSES: Record<TransactionStatus, { label: string; tone: Tone }> = {
  unknown: { label: 'Not known yet', tone: 'warning' },
  confirmed: { label: 'Confirmed', tone: 'positive' },
  failed: { label: 'Failed', tone: 'danger' },
  expired: { label: 'Expired', tone: 'neutral' },
};

function Description({ title, pools, time, record }: Entry): ReactNode {
  const error = record?.error;
  return (
    <Stack gap={0}>
      <Text strong>
        <UserText>{title}</UserText>
      </Text>
      {pools.map(({ pool_id, description }) => (
        <Text key={pool_id} size="sm">
          <Link to={`/markets/${pool_id}`}>
            <UserText lines={2}>{description.trim() || `Pool ${pool_id}`}</UserText>
          </Link>
        </Text>
      ))}
      <Text size="sm" tone="muted">
        <Time at={time} />
      </Text>
      {error && <Text size="sm">{error.message}</Text>}
      {error?.details && (
        <Disclosure summary="Technical details">
          <Code block>{error.details}</Code>
        </Disclosure>
      )}
    </Stack>
  );
}

function Changes({ status, changes }: Entry): ReactNode {
  if (changes.length === 0) return <Text tone="muted">None</Text>;
  return changes.map((change) => (
    <Text
      key={change.token}
      tone={status === 'unknown' ? 'muted' : change.amount > 0n ? 'positive' : undefined}
    >
      {change.amount > 0n && '+'}
      {formatTokenAmount(change.amount, change)}
      {status === 'unknown' && ', if it confirms'}
    </Text>
  ));
}

function fee({ record }: Entry): ReactNode {
  if (!record) return <Text tone="muted">Signed elsewhere</Text>;
  const { status, applied, maxFee } = record;
  if (status === 'unknown') return `Up to ${formatXlm(maxFee)}`;
  return applied ? formatXlm(applied.feeCharged) : 'None';
}

const COLUMNS: Column<Entry>[] = [
  { header: 'Transaction', cell: (entry) => <Description {...entry} /> },
  {
    header: 'Status',
    cell: ({ status }) => <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>,
  },
  { header: 'Amount', align: 'end', cell: (entry) => <Changes {...entry} /> },
  { header: 'Network fee', align: 'end', cell: fee },
  { header: 'Hash', align: 'end', cell: ({ hash }) => <TransactionLabel hash={hash} /> },
];

export function EntriesTable({ label, entries }: { label: string; entries: Entry[] }): ReactNode {
  return <Table label={label} columns={COLUMNS} rows={entries} rowKey={({ hash }) => hash} />;
}
