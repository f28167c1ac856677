import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Section } from '#ui/layout/page.tsx';
import { useLinkTarget } from '#ui/layout/use-link-target.ts';
import { Earnings } from '../manage/earnings.tsx';
import { HoldingsTable } from '../parts/holdings-table.tsx';
import { TIPS_HASH } from '../paths.ts';
import { keysPortfolioQuery, tipsQuery } from '../queries.ts';
import { TipsTable } from '../tips/tips-table.tsx';
import { HOW_KEYS_ARE_VALUED } from '../wording.ts';

/** The account's keys, and what it has earned or been tipped. Any account can be tipped. */
export function Holdings({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const portfolio = useQuery(keysPortfolioQuery(chain, account));
  const tips = useQuery(tipsQuery(chain, account));
  const tipsCard = useLinkTarget(TIPS_HASH, portfolio.isFetched && tips.isFetched);
  return (
    <Section title="Keys" description={HOW_KEYS_ARE_VALUED}>
      <TopDown gap={3}>
        <QueryView query={portfolio}>
          {(keys) => (
            <>
              <ShortfallNotice contract="keys" tokens={[keys.token]} />
              {keys.holdings.length > 0 ? (
                <HoldingsTable label="Your keys" {...keys} />
              ) : (
                <EmptyState
                  icon={KeyRound}
                  title="You hold no keys"
                  action={<LinkButton to="/creators">Browse creators</LinkButton>}
                />
              )}
              {keys.own && <Earnings creator={keys.own} token={keys.token} />}
            </>
          )}
        </QueryView>
        <QueryView query={tips}>
          {(received) =>
            received.length > 0 && (
              <div ref={tipsCard}>
                <Card title="Tips">
                  <TipsTable tips={received} />
                </Card>
              </div>
            )
          }
        </QueryView>
      </TopDown>
    </Section>
  );
}
