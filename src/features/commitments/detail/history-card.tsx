import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { shortAddress } from '../../../chain/address-label.tsx';
import { useChain } from '../../../chain/context.ts';
import { type EventIn, eventsQuery } from '../../../chain/history-queries.ts';
import { HistoryView } from '../../../chain/history-view.tsx';
import { useLedgerTime } from '../../../chain/ledger-time.ts';
import { TokenAmount } from '../../../chain/token-amount.tsx';
import { useToken } from '../../../chain/tokens.ts';
import { formatTokenAmount } from '../../../client/amounts.ts';
import { floorOf } from '../../../client/commitments/formulas.ts';
import { valueOverTime } from '../../../client/commitments/value-over-time.ts';
import { MAX_PAGE_SIZE } from '../../../client/indexer/params.ts';
import { Card } from '../../../ui/card.tsx';
import { Chart } from '../../../ui/chart/chart.tsx';
import { SkeletonBlock } from '../../../ui/skeleton.tsx';
import { Table } from '../../../ui/table.tsx';
import { Text } from '../../../ui/text.tsx';
import { Time } from '../../../ui/time.tsx';
import { type CommitmentProps, LIST_DIGITS } from '../parts.tsx';

type Step = EventIn<`commitment/${string}`>;

function describeStep({ name, data }: Step): { what: string; amount: bigint } {
  switch (name) {
    case 'CreateEvent':
      return { what: 'Committed', amount: data.amount };
    case 'AllocateEvent':
      return { what: `Allocated to ${shortAddress(data.target_pool)}`, amount: data.amount };
    case 'DeallocateEvent': {
      const verb = data.shares === 0n ? 'Found worthless in' : 'Redeemed from';
      return { what: `${verb} ${shortAddress(data.target_pool)}`, amount: data.amount };
    }
    case 'SettleEvent':
      return { what: 'Settled and paid', amount: data.payout };
    case 'EarlyExitEvent':
      return { what: 'Exited early and paid', amount: data.payout };
    case 'CollectEvent':
      return { what: 'Collected and paid', amount: data.payout };
  }
}

function ValueChart({ commitment, steps }: CommitmentProps & { steps: Step[] }): ReactNode {
  const token = useToken(commitment.asset_address);
  const now = useLedgerTime(60);
  if (!token || now === undefined) return <SkeletonBlock height={16} />;
  const points = valueOverTime(commitment, steps, Number(now));
  if (points.length < 2) return null;
  const scale = 10 ** token.decimals;
  const level = (amount: bigint): number[] => points.map(() => Number(amount) / scale);
  return (
    <Chart
      label="Value against principal and floor"
      x={points.map(({ time }) => time)}
      series={[
        { label: 'Value', values: points.map(({ value }) => Number(value) / scale) },
        { label: 'Principal', values: level(commitment.amount), dashed: true },
        { label: 'Floor', values: level(floorOf(commitment)), dashed: true },
      ]}
      formatValue={(value) =>
        formatTokenAmount(BigInt(Math.round(value * scale)), token, {
          maxFractionDigits: LIST_DIGITS,
        })
      }
    />
  );
}

export function HistoryCard({ commitment }: CommitmentProps): ReactNode {
  const feed = `commitment/${commitment.commitment_id}` as const;
  const query = useQuery(eventsQuery(useChain(), feed, { limit: MAX_PAGE_SIZE }));
  return (
    <Card
      title="History"
      description="Value is known at each move, with vault shares at cost, and today."
    >
      <HistoryView query={query} what="The history" loading={<SkeletonBlock height={24} />}>
        {({ items, total }) => (
          <>
            <ValueChart commitment={commitment} steps={items} />
            {items.length > 0 && (
              <Table
                label="History"
                rows={items}
                rowKey={({ id }) => id}
                columns={[
                  { header: 'What', cell: (step) => describeStep(step).what },
                  { header: 'When', cell: ({ time }) => <Time at={time} /> },
                  {
                    header: 'Amount',
                    align: 'end',
                    cell: (step) => (
                      <TokenAmount
                        token={commitment.asset_address}
                        value={describeStep(step).amount}
                        maxFractionDigits={LIST_DIGITS}
                      />
                    ),
                  },
                ]}
              />
            )}
            {total > items.length && (
              <Text size="sm" tone="muted">
                These are the latest {items.length} of {total.toLocaleString()} steps.
              </Text>
            )}
          </>
        )}
      </HistoryView>
    </Card>
  );
}
