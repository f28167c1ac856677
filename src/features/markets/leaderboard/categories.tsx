import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { CategoryStatisticsV1 } from '#client/generated/markets.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Stack } from '#ui/layout/layout.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { categoriesQuery } from '../list/queries.ts';
import { filteredPath } from '../paths.ts';

const PAGE_SIZE = 50;

interface CategoriesProps {
  page: number;
  onPage: (page: number) => void;
}

export function Categories({ page, onPage }: CategoriesProps): ReactNode {
  const chain = useChain();
  const categories = useQuery(categoriesQuery(chain));
  const xlm = (value: bigint): ReactNode => <TokenAmount token={chain.nativeToken} value={value} />;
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
      {(items) =>
        items.length === 0 ? (
          <EmptyState title="No pools yet" />
        ) : (
          <Stack>
            <Table
              label="Categories"
              columns={columns}
              rows={items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
              rowKey={({ category }) => category}
            />
            <Pager
              label="Categories"
              page={page}
              onPage={onPage}
              pageCount={Math.ceil(items.length / PAGE_SIZE)}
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
