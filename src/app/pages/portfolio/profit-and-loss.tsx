import { useQuery } from '@tanstack/react-query';
import { ChartLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { indexerQuery } from '#chain/queries/history.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { Gain } from '#chain/views/gain.tsx';
import { HistoryView } from '#chain/views/history-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Profit, Source } from '#client/indexer/replies.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Table, type Column } from '#ui/data/table.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Section } from '#ui/layout/page.tsx';
import { WhenNear } from '#ui/layout/when-near.tsx';
import type { Tone } from '#ui/styles/tone.ts';

const SOURCE_NAMES: Record<Source, string> = {
  keys: 'Keys',
  markets: 'Predictions',
  commitments: 'Commitments',
  tips: 'Tips',
  earnings: 'Creator earnings',
  treasury: 'Protocol fees',
};

function toneOf(gain: bigint): Tone | undefined {
  if (gain === 0n) return undefined;
  return gain > 0n ? 'positive' : 'danger';
}

function TokenProfit({ profit }: { profit: Profit }): ReactNode {
  const { token } = profit;
  const symbol = useToken(token)?.symbol ?? 'Token';
  const amount = (value: bigint, signed = false): ReactNode => (
    <TokenAmount token={token} value={value} signed={signed} />
  );
  const columns: Column<Profit['sources'][number]>[] = [
    { header: 'Source', cell: ({ source }) => SOURCE_NAMES[source] },
    { header: 'Paid in', align: 'end', cell: ({ spent }) => amount(spent) },
    { header: 'Received', align: 'end', cell: ({ received }) => amount(received) },
    { header: 'Still at stake', align: 'end', cell: ({ invested }) => amount(invested) },
    {
      header: 'Realised',
      align: 'end',
      cell: ({ realised }) => <Gain token={token} value={realised} />,
    },
  ];
  return (
    <Card title={symbol}>
      <Stats>
        <Stat label="Realised" hint="on all that has ended" tone={toneOf(profit.realised)}>
          {amount(profit.realised, true)}
        </Stat>
        <Stat label="Still at stake" hint="at what was paid">
          {amount(profit.invested)}
        </Stat>
        <Stat label="Change to your wallet" hint="what is still at stake counts as out">
          {amount(profit.net, true)}
        </Stat>
      </Stats>
      <Disclosure summary={`${symbol} by source`}>
        <Table
          label={`${symbol} by source`}
          columns={columns}
          rows={profit.sources}
          rowKey={({ source }) => source}
        />
      </Disclosure>
    </Card>
  );
}

function Profits({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const query = useQuery(indexerQuery(chain, 'profit', { account }));
  const isXlm = ({ token }: Profit): number => Number(token === chain.nativeToken);
  return (
    <HistoryView query={query} what="Profit and loss">
      {(profits) =>
        profits.length === 0 ? (
          <EmptyState icon={ChartLine} title="Nothing to count yet">
            It starts with the first key, stake or commitment.
          </EmptyState>
        ) : (
          profits
            .toSorted((a, b) => isXlm(b) - isXlm(a))
            .map((profit) => <TokenProfit key={profit.token} profit={profit} />)
        )
      }
    </HistoryView>
  );
}

export function ProfitAndLoss({ account }: { account: string }): ReactNode {
  return (
    <Section
      title="Profit and loss"
      description="Counted for each token, network fees aside. Winnings and earnings count once they are claimed. A commitment’s cost goes with its receipt."
    >
      <WhenNear>
        <Profits account={account} />
      </WhenNear>
    </Section>
  );
}
