import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { HoldingsTable } from '../parts/holdings-table.tsx';
import { keysPortfolioQuery } from '../queries.ts';
import { HOW_KEYS_ARE_VALUED } from '../wording.ts';

/** Anyone's keys, with nothing to press. */
export function KeysHeld({ account }: { account: string }): ReactNode {
  const portfolio = useQuery(keysPortfolioQuery(useChain(), account));
  return (
    <Section title="Keys" description={HOW_KEYS_ARE_VALUED}>
      <QueryView query={portfolio}>
        {(keys) =>
          keys.holdings.length === 0 ? (
            <EmptyState icon={KeyRound} title="No keys held" />
          ) : (
            <HoldingsTable label="Keys held" {...keys} />
          )
        }
      </QueryView>
    </Section>
  );
}
