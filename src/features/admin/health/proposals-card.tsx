import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { formatTime } from '#ui/text/format-time.ts';
import { Text } from '#ui/text/text.tsx';
import { NoticeBadge } from '../upgrades/notice-badge.tsx';

export function ProposalsCard(): ReactNode {
  const governance = useQuery(governanceQuery(useChain()));
  return (
    <Card
      title="Proposed code"
      description="A proposal never lapses. One that is past its notice should be installed or cancelled."
    >
      <QueryView query={governance} loading={<SkeletonBlock height={1.5} />}>
        {({ pendingUpgrades }) =>
          pendingUpgrades.length === 0 ? (
            <Text tone="muted">No upgrade is pending.</Text>
          ) : (
            <KeyValues>
              {pendingUpgrades.map((upgrade) => (
                <KeyValue
                  key={upgrade.address}
                  label={upgrade.name}
                  hint={`End of notice: ${formatTime(upgrade.readyAt)}`}
                >
                  <NoticeBadge upgrade={upgrade} />
                </KeyValue>
              ))}
            </KeyValues>
          )
        }
      </QueryView>
    </Card>
  );
}
