import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Gain } from '#chain/views/gain.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { HoldingView } from '#client/generated/keys.ts';
import { saleValue } from '#client/keys/quote.ts';
import type { KeysPortfolio } from '#client/keys/reads.ts';
import { creatorName, type ShownCreator } from '#client/keys/shown.ts';
import { Avatar } from '#ui/data/avatar.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { creatorPath } from '../paths.ts';

type ValuedHolding = HoldingView & { creator: ShownCreator; value: bigint };

function holdingColumns(token: string): Column<ValuedHolding>[] {
  return [
    {
      header: 'Creator',
      cell: ({ creator }) => (
        <Row gap={2} wrap={false}>
          <Avatar seed={creator.creator} size={24} />
          <Link to={creatorPath(creator.isHidden ? creator.creator : creator.handle)}>
            <UserText>{creatorName(creator)}</UserText>
          </Link>
        </Row>
      ),
    },
    { header: 'Keys', align: 'end', cell: ({ key_count }) => key_count.toLocaleString() },
    {
      header: 'Paid',
      align: 'end',
      cell: ({ cost }) => <TokenAmount token={token} value={cost} />,
    },
    {
      header: 'Would sell for',
      align: 'end',
      cell: ({ value }) => <TokenAmount token={token} value={value} dollars />,
    },
    {
      header: 'Gain if sold',
      align: 'end',
      cell: ({ value, cost }) => <Gain token={token} value={value - cost} />,
    },
  ];
}

export function HoldingsTable({
  label,
  token,
  holdings,
}: KeysPortfolio & { label: string }): ReactNode {
  const rows = holdings
    .map((holding) => ({ ...holding, value: saleValue(holding.creator, holding.key_count) }))
    .toSorted((a, b) => Number(b.value - a.value));
  return (
    <Table
      label={label}
      columns={holdingColumns(token)}
      rows={rows}
      rowKey={({ creator }) => creator.creator}
    />
  );
}
