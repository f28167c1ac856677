import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { CategoryStatisticsV1 } from '#client/generated/markets.ts';
import { MAX_PAGE_SIZE } from '#client/markets/limits.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { filteredPath } from '../paths.ts';
import { categoriesQuery } from '../queries.ts';

interface CategoriesProps {
  page: number;
  onPage: (page: number) => void;
}

export function Categories({ page, onPage }: CategoriesProps): ReactNode {
  const chain = useChain();
  const categories = useQuery(categoriesQuery(chain, page));
  const xlm = (value: bigint): ReactNode => (
    <TokenAmount token={chain.nativeToken} value={value} maxFractionDigits={2} />
  );
  const columns: Column<CategoryStatisticsV1>[] = [
    {
      header: 'Category',
      cell: ({ category }) =>
        category === '' ? (
          'No category'
        ) : (
          <Link to={filteredPath({ category })}>
            <UserText>{category}</UserText>
          </Link>
        ),
    },
    { header: 'Pools', align: 'end', cell: (row) => row.market_count.toLocaleString() },
    { header: 'Resolved', align: 'end', cell: (row) => row.resolved_count.toLocaleString() },
    { header: 'People', align: 'end', cell: (row) => row.participant_count.toLocaleString() },
    { header: 'Staked', align: 'end', cell: (row) => xlm(row.total_volume) },
    { header: 'Average pot', align: 'end', cell: (row) => xlm(row.average_market_volume) },
  ];
  return (
    <QueryView query={categories} loading={<SkeletonBlock height={20} />}>
      {({ items, total_count }) =>
        total_count === 0 ? (
          <EmptyState title="No pools yet" />
        ) : (
          <Stack>
            <Table
              label="Categories"
              columns={columns}
              rows={items.toSorted((a, b) => Number(b.total_volume - a.total_volume))}
              rowKey={({ category }) => category}
            />
            <Pager
              label="Categories"
              page={page}
              onPage={onPage}
              pageCount={Math.ceil(total_count / MAX_PAGE_SIZE)}
            />
            <Text size="sm" tone="muted">
              Amounts are of XLM pools only: different tokens are never added together.
            </Text>
          </Stack>
        )
      }
    </QueryView>
  );
}
