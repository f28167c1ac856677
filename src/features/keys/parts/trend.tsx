import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import type { History } from '#client/indexer/history.ts';
import type { Reply } from '#client/indexer/replies.ts';
import { Sparkline } from '#ui/data/sparkline.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { describeChange } from '../wording.ts';
import { toChartValue } from './price-scale.ts';

type Trends = UseQueryResult<History<Reply<'trends'>>>;

/** One request for a whole page of creators. */
export function useTrends(creators: string[]): Trends {
  return useQuery({
    ...indexerQuery(useChain(), 'trends', { creators }),
    enabled: creators.length > 0,
  });
}

interface TrendProps {
  trends: Trends;
  creator: string;
  /** Of the next key. The line ends here, so that it agrees with the figure beside it. */
  price: bigint;
}

/** The last week of a key's price. Nothing before the first trade, or without fresh history. */
export function Trend({ trends, creator, price }: TrendProps): ReactNode {
  const prices = trends.data?.data.find((each) => each.creator === creator)?.prices ?? [];
  const [first] = prices;
  if (first === undefined || trends.isError) return null;
  const { text, tone } = describeChange(first, price);
  const line = [first, ...prices.slice(1, -1), price].map(toChartValue);
  return (
    <Row gap={2} wrap={false}>
      <Sparkline values={line} tone={tone} />
      <Text as="span" size="sm" tone={tone} strong>
        {text}
      </Text>
      <Text as="span" size="xs" tone="muted">
        <abbr title="In the last 7 days">7d</abbr>
      </Text>
    </Row>
  );
}

/** For a page that shows one creator. */
export function OwnTrend(props: Omit<TrendProps, 'trends'>): ReactNode {
  return <Trend trends={useTrends([props.creator])} {...props} />;
}
