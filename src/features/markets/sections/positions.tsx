import { useQuery } from '@tanstack/react-query';
import { HandCoins } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { UserPool } from '#client/generated/markets.ts';
import { claimableAmount, claimOf } from '#client/markets/claims.ts';
import { MAX_CLAIMS } from '#client/markets/limits.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { type Holding, PositionTable } from '../parts/position-table.tsx';
import { userPoolsQuery } from '../queries.ts';
import { countOf } from '../wording.ts';

/** What can be claimed comes first, then what is undecided, then what is over. */
function toHoldings(held: UserPool[], account: string, now: bigint): Holding[] {
  const urgency = ({ claim, due }: Holding): number => Number(due > 0n) * 2 + Number(!claim);
  return held
    .map((each) => ({
      ...each,
      claim: claimOf(each, account, now),
      due: claimableAmount(each, account, now),
    }))
    .sort((a, b) => urgency(b) - urgency(a));
}

export function Positions({ account }: { account: string }): ReactNode {
  const held = useQuery(userPoolsQuery(useChain(), account));
  const now = useLedgerTime(5);
  const loading = <SkeletonBlock height={14} />;
  return (
    <Section title="Predictions">
      <QueryView query={held} loading={loading}>
        {(pools) => {
          if (now === undefined) return loading;
          if (pools.length === 0) {
            const browse = <LinkButton to="/markets">Browse pools</LinkButton>;
            return <EmptyState title="You have not staked in a pool" action={browse} />;
          }
          const holdings = toHoldings(pools, account, now);
          const owed = holdings.filter(({ claim, due }) => !claim || due > 0n);
          return (
            <>
              <ShortfallNotice contract="markets" tokens={owed.map(({ pool }) => pool.token)} />
              <ClaimAll claimable={holdings.filter(({ due }) => due > 0n)} />
              <PositionTable holdings={holdings} now={now} />
            </>
          );
        }}
      </QueryView>
    </Section>
  );
}

function ClaimAll({ claimable }: { claimable: Holding[] }): ReactNode {
  const chain = useChain();
  if (claimable.length === 0) return null;
  const isAll = claimable.length <= MAX_CLAIMS;
  const intent = async (user: string): Promise<Intent<bigint[]>> => {
    const { claimAllIntent } = await import('#client/markets/claim-all.ts');
    return claimAllIntent(chain, { user, pools: claimable.map(({ pool }) => pool) });
  };
  const byToken = [...Map.groupBy(claimable, ({ pool }) => pool.token)];
  return (
    <Notice
      tone="positive"
      icon={HandCoins}
      title={
        <>
          {byToken.map(([token, holdings], index) => (
            <span key={token}>
              {index > 0 && ' and '}
              <TokenAmount token={token} value={sumAmounts(holdings.map(({ due }) => due))} />
            </span>
          ))}{' '}
          to claim
        </>
      }
      action={
        <TransactionButton size="sm" intent={intent}>
          {isAll ? 'Claim all' : `Claim the first ${MAX_CLAIMS}`}
        </TransactionButton>
      }
    >
      From {countOf(claimable.length, 'pool')}.{!isAll && ` One signature covers ${MAX_CLAIMS}.`}
    </Notice>
  );
}
