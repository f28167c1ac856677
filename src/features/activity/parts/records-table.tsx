import { type ReactNode } from 'react';
import { TransactionLabel } from '#chain/views/address-label.tsx';
import { formatTokenAmount, formatXlm } from '#client/tokens/amounts.ts';
import type { TransactionRecord, TransactionStatus } from '#client/transactions/records.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { Code, Text, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';

const STATUSES: Record<TransactionStatus, { label: string; tone: Tone }> = {
  unknown: { label: 'Not known yet', tone: 'warning' },
  confirmed: { label: 'Confirmed', tone: 'positive' },
  failed: { label: 'Failed', tone: 'danger' },
  expired: { label: 'Expired', tone: 'neutral' },
};

function Description({ intent, applied, builtAt, error }: TransactionRecord): ReactNode {
  return (
    <Stack gap={0}>
      <Text strong>
        <UserText>{intent.title}</UserText>
      </Text>
      <Text size="sm" tone="muted">
        <Time at={(applied ?? builtAt).time} />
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

function Changes({ status, changes }: TransactionRecord): ReactNode {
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

function fee({ status, applied, maxFee }: TransactionRecord): string {
  if (status === 'unknown') return `Up to ${formatXlm(maxFee)}`;
  return applied ? formatXlm(applied.feeCharged) : 'None';
}

const COLUMNS: Column<TransactionRecord>[] = [
  { header: 'Transaction', cell: (record) => <Description {...record} /> },
  {
    header: 'Status',
    cell: ({ status }) => <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>,
  },
  { header: 'Amount', align: 'end', cell: (record) => <Changes {...record} /> },
  { header: 'Network fee', align: 'end', cell: fee },
  { header: 'Hash', align: 'end', cell: ({ hash }) => <TransactionLabel hash={hash} /> },
];

export function RecordsTable({
  label,
  records,
}: {
  label: string;
  records: TransactionRecord[];
}): ReactNode {
  return <Table label={label} columns={COLUMNS} rows={records} rowKey={({ hash }) => hash} />;
}
