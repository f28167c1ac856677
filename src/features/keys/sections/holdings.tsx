import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { HoldingView } from '#client/generated/keys.ts';
import { saleValue } from '#client/keys/quote.ts';
import type { KeysPortfolio } from '#client/keys/reads.ts';
import { creatorName } from '#client/keys/shown.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Avatar } from '#ui/data/avatar.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row, TopDown } from '#ui/layout/layout.tsx';
import { Section } from '#ui/layout/page.tsx';
import { UserText } from '#ui/text/text.tsx';
import { Earnings } from '../manage/earnings.tsx';
import { Gain } from '../parts/amounts.tsx';
import { creatorPath } from '../paths.ts';
import { keysPortfolioQuery, tipsQuery } from '../queries.ts';
import { TipsTable } from '../tips/tips-table.tsx';

type ValuedHolding = HoldingView & { value: bigint };

function holdingColumns(token: string): Column<ValuedHolding>[] {
  return [
    {
      header: 'Creator',
      cell: ({ creator }) => (
        <Row gap={2} wrap={false}>
          <Avatar seed={creator.creator} size={24} />
          <Link to={creatorPath(creator.handle)}>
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

function HoldingsTable({ token, holdings }: KeysPortfolio): ReactNode {
  if (holdings.length === 0) {
    const browse = <LinkButton to="/creators">Browse creators</LinkButton>;
    return <EmptyState icon={KeyRound} title="You hold no keys" action={browse} />;
  }
  const rows = holdings
    .map((holding) => ({ ...holding, value: saleValue(holding.creator, holding.key_count) }))
    .toSorted((a, b) => Number(b.value - a.value));
  return (
    <Table
      label="Your keys"
      columns={holdingColumns(token)}
      rows={rows}
      rowKey={({ creator }) => creator.creator}
    />
  );
}

/** The account's keys, and what it has earned or been tipped. Any account can be tipped. */
export function Holdings({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const portfolio = useQuery(keysPortfolioQuery(chain, account));
  const tips = useQuery(tipsQuery(chain, account));
  return (
    <Section title="Keys" description="Valued at what selling them now would pay, after the fee.">
      <TopDown gap={3}>
        <QueryView query={portfolio}>
          {(keys) => (
            <>
              <ShortfallNotice contract="keys" tokens={[keys.token]} />
              <HoldingsTable {...keys} />
              {keys.own && <Earnings creator={keys.own} token={keys.token} />}
            </>
          )}
        </QueryView>
        <QueryView query={tips}>
          {(received) =>
            received.length > 0 && (
              <Card title="Tips">
                <TipsTable tips={received} />
              </Card>
            )
          }
        </QueryView>
      </TopDown>
    </Section>
  );
}
