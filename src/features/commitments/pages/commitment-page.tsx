import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useHasVersion } from '#chain/queries/code.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { Role } from '#client/access/roles.ts';
import { isActive } from '#client/commitments/formulas.ts';
import { isCommitmentId, shortCommitmentId } from '#client/commitments/rules.ts';
import { formatDays } from '#client/commitments/wording.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { WithAside } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { useAccount } from '#wallet/context.ts';
import { AllocatorCard } from '../admin/allocator-card.tsx';
import { AllocationsCard } from '../detail/allocations-card.tsx';
import { ClosingCard } from '../detail/closing-card.tsx';
import { GoalButton } from '../detail/goal-button.tsx';
import { HealthCard } from '../detail/health-card.tsx';
import { HistoryCard } from '../detail/history-card.tsx';
import { ReceiptCard } from '../detail/receipt-card.tsx';
import { TermsCard } from '../detail/terms-card.tsx';
import { ValueCard } from '../detail/value-card.tsx';
import { ValueChart } from '../detail/value-chart.tsx';
import { type CommitmentProps, StageBadge } from '../parts/commitment-parts.tsx';
import { useGoals } from '../parts/goals.ts';
import { foundPath } from '../paths.ts';
import { commitmentQuery, lookUpQuery } from '../queries.ts';
import { typeName } from '../wording.ts';

const BACK = { to: '/commitments', label: 'Commitments' };

function Missing({ children }: { children: string }): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="There is no such commitment"
      action={<LinkButton to={BACK.to}>Look one up</LinkButton>}
    >
      {children}
    </EmptyState>
  );
}

function Details({ commitment }: CommitmentProps): ReactNode {
  const isAllocator = useRoles(useAccount())?.includes(Role.Allocator);
  const hasHealth = useHasVersion('commitments', 2) && isActive(commitment);
  return (
    <WithAside
      lead={
        <>
          <ShortfallNotice contract="commitments" tokens={[commitment.asset_address]} />
          <ValueCard commitment={commitment} />
        </>
      }
      aside={
        <>
          <ClosingCard commitment={commitment} />
          <ReceiptCard commitment={commitment} />
          {isAllocator && isActive(commitment) && <AllocatorCard commitment={commitment} />}
        </>
      }
    >
      <Card title="Value over time">
        <ValueChart commitment={commitment} />
      </Card>
      <AllocationsCard commitment={commitment} />
      {hasHealth && <HealthCard commitment={commitment} />}
      <TermsCard commitment={commitment} />
      <HistoryCard commitment={commitment} />
    </WithAside>
  );
}

function KnownId({ id }: { id: string }): ReactNode {
  const query = useQuery(commitmentQuery(useChain(), id));
  const found = query.data;
  const token = useToken(found?.asset_address);
  const goal = useGoals().goalOf(id);
  const isOwn = useAccount() === found?.owner && found !== undefined;
  const terms =
    found &&
    token &&
    `${formatRounded(found.amount, token)} for ${formatDays(found.rules.duration_days)}`;
  const meta = (
    <>
      {goal && <span>{terms}</span>}
      <span>Id {shortCommitmentId(id)}</span>
      {found && <span>{typeName(found.rules.commitment_type)}</span>}
      {found && <StageBadge commitment={found} />}
    </>
  );
  return (
    <Page
      title={goal ?? terms ?? 'Commitment'}
      back={BACK}
      meta={meta}
      tools={(isOwn || goal) && <GoalButton id={id} />}
    >
      <QueryView query={query} loading={<SkeletonBlock height={32} />}>
        {(commitment) =>
          commitment ? (
            <Details commitment={commitment} />
          ) : (
            <Missing>None on this network has this id.</Missing>
          )
        }
      </QueryView>
    </Page>
  );
}

/** Leads to the whole id, or to the list of the owner that `name` names. */
function OtherName({ name }: { name: string }): ReactNode {
  const query = useQuery(lookUpQuery(useChain(), name, useAccount()));
  return (
    <Page title="Commitment" back={BACK}>
      <QueryView query={query} loading={<SkeletonBlock height={32} />}>
        {(found) =>
          found.ok ? (
            <Navigate replace to={foundPath(found.value)} />
          ) : (
            <Missing>{found.error}</Missing>
          )
        }
      </QueryView>
    </Page>
  );
}

export function CommitmentPage(): ReactNode {
  const id = useParams().id?.toLowerCase() ?? '';
  return isCommitmentId(id) ? <KnownId key={id} id={id} /> : <OtherName name={id} />;
}
