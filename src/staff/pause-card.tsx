import { useQuery } from '@tanstack/react-query';
import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { pausedQuery } from '#chain/queries/paused.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { type Pausable, pauseIntent } from '#client/access/pause.ts';
import { Role } from '#client/access/roles.ts';
import { Badge } from '#ui/data/badge.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { useNeedsRole } from './use-needs-role.ts';

interface PauseCardProps {
  contract: Pausable;
  title?: string;
  /** What a pause stops, as it would follow "A pause stops". */
  stops: string;
}

export function PauseCard({ contract, title = 'Pause', stops }: PauseCardProps): ReactNode {
  const chain = useChain();
  const query = useQuery(pausedQuery(chain, contract));
  const blockedBy = useNeedsRole(Role.Admin);
  return (
    <Card title={title} description={`A pause stops ${stops}. Every way out stays open.`}>
      <QueryView query={query} loading={<SkeletonBlock height={2.5} />}>
        {(isPaused) => (
          <Row justify="between">
            <Badge tone={isPaused ? 'warning' : 'positive'}>
              {isPaused ? 'Paused' : 'Running'}
            </Badge>
            <TransactionButton
              variant="secondary"
              icon={isPaused ? Play : Pause}
              blockedBy={blockedBy}
              hideReason
              intent={(admin) => pauseIntent(chain, { admin, contract, paused: !isPaused })}
            >
              {isPaused ? 'Resume' : 'Pause'} {contract}
            </TransactionButton>
          </Row>
        )}
      </QueryView>
    </Card>
  );
}
