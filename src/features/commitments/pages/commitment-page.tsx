import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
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
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { WithAside } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { useAccount } from '#wallet/context.ts';
import { AllocatorCard } from '../admin/allocator-card.tsx';
import { AllocationsCard } from '../detail/allocations-card.tsx';
import { ClosingCard } from '../detail/closing-card.tsx';
import { HealthCard } from '../detail/health-card.tsx';
import { HistoryCard } from '../detail/history-card.tsx';
import { ReceiptCard } from '../detail/receipt-card.tsx';
import { TermsCard } from '../detail/terms-card.tsx';
import { ValueCard } from '../detail/value-card.tsx';
import { ValueChart } from '../detail/value-chart.tsx';
import { type CommitmentProps, StageBadge, typeName } from '../parts/commitment-parts.tsx';
import { commitmentQuery } from '../queries.ts';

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
          <ValueCard commitment={commitment}>
            <ValueChart commitment={commitment} />
          </ValueCard>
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
  const title =
    found && token
      ? `${formatTokenAmount(found.amount, token)} for ${formatDays(found.rules.duration_days)}`
      : 'Commitment';
  const meta = (
    <>
      <span>Id {shortCommitmentId(id)}</span>
      {found && <span>{typeName(found.rules.commitment_type)}</span>}
      {found && <StageBadge commitment={found} />}
    </>
  );
  return (
    <Page title={title} back={BACK} meta={meta}>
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

export function CommitmentPage(): ReactNode {
  const id = useParams().id?.toLowerCase() ?? '';
  if (isCommitmentId(id)) return <KnownId key={id} id={id} />;
  return (
    <Page title="Commitment" back={BACK}>
      <Missing>
        An id has 64 characters, 0 to 9 and a to f. This link may have been cut short.
      </Missing>
    </Page>
  );
}
