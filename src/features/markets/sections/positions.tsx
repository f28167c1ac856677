import { useQuery } from '@tanstack/react-query';
import { HandCoins } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { countOf } from '#client/count-of.ts';
import type { UserPool } from '#client/generated/markets.ts';
import { rulingAgainst } from '#client/markets/claims.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Section } from '#ui/layout/page.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { PoolLink } from '../parts/pool-link.tsx';
import { type Holding, holdingOf, PositionTable } from '../parts/position-table.tsx';
import { RulingNotice } from '../parts/ruling-notice.tsx';
import { poolPath } from '../paths.ts';
import { userPoolsQuery } from '../queries.ts';

/** A ruling to dispute comes first, then what can be claimed, then what is undecided, then what is over. */
function toHoldings(held: UserPool[], account: string, now: bigint): Holding[] {
  const urgency = (each: Holding): number =>
    rulingAgainst(each, now) ? 3 : Number(each.due > 0n) * 2 + Number(!each.claim);
  return held.map((each) => holdingOf(each, account, now)).sort((a, b) => urgency(b) - urgency(a));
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
              <Rulings holdings={holdings} now={now} />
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

function Rulings({ holdings, now }: { holdings: Holding[]; now: bigint }): ReactNode {
  return holdings
    .filter((held) => rulingAgainst(held, now))
    .map((held) => (
      <RulingNotice
        key={held.pool.pool_id}
        held={held}
        now={now}
        action={
          <LinkButton size="sm" to={poolPath(held.pool.pool_id)}>
            Review it
          </LinkButton>
        }
      >
        <PoolLink pool={held.pool} lines={2} />
      </RulingNotice>
    ));
}

function ClaimAll({ claimable }: { claimable: Holding[] }): ReactNode {
  const chain = useChain();
  if (claimable.length === 0) return null;
  const intent = async (user: string): Promise<Intent<bigint[]>> => {
    const { claimAll } = await import('../parts/claiming.ts');
    return claimAll(
      chain,
      user,
      claimable.flatMap(({ pool, claim }) => (claim ? { pool, claim } : [])),
    );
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
          Claim all from pools
        </TransactionButton>
      }
    >
      From {countOf(claimable.length, 'pool')}. Earnings, tips and commitments are claimed in their
      own sections.
    </Notice>
  );
}
