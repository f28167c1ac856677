import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useHasVersion } from '#chain/queries/code.ts';
import { useRoles } from '#chain/queries/roles.ts';
import { Role } from '#client/access/roles.ts';
import { archivePoolIntent } from '#client/markets/intents.ts';
import { isFinal, mayCancel, type Stage, stageOf } from '#client/markets/lifecycle.ts';
import {
  cancelPoolIntent,
  challengeIntent,
  finalizePoolIntent,
} from '#client/markets/outcome-intents.ts';
import { HideButton } from '#staff/hide-button.tsx';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Row } from '#ui/layout/layout.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import type { FullPool } from '../pool/queries.ts';

const WHY_NOT_CANCEL: Partial<Record<Stage, string>> = {
  disputed: 'Only the admin can cancel a disputed pool.',
  proposed: 'A pool cannot be cancelled while a proposal stands.',
  awaitingPrice: 'A price pool that has closed waits for its price.',
};

function NextStep({ pool, now }: { pool: FullPool; now: bigint }): ReactNode {
  const chain = useChain();
  const roles = useRoles(useAccount()) ?? [];
  const needsAdmin = useNeedsRole(Role.Admin);
  const stage = stageOf(pool, now);
  if (isFinal(pool)) {
    return (
      <TransactionButton
        variant="secondary"
        blockedBy={needsAdmin}
        intent={(admin) => archivePoolIntent(chain, { admin, pool })}
      >
        Archive pool
      </TransactionButton>
    );
  }
  if (stage === 'undisputed') {
    return (
      <TransactionButton intent={() => finalizePoolIntent(chain, pool)}>
        Make the outcome final
      </TransactionButton>
    );
  }
  const held = { isAdmin: roles.includes(Role.Admin), isOperator: roles.includes(Role.Operator) };
  const refusal = WHY_NOT_CANCEL[stage] ?? 'Only an operator can cancel this pool.';
  return (
    <TransactionButton
      variant="secondary"
      blockedBy={mayCancel(pool, now, held) ? undefined : refusal}
      intent={(caller) => cancelPoolIntent(chain, { caller, pool })}
    >
      Cancel pool
    </TransactionButton>
  );
}

function ChallengeButton({ pool }: { pool: FullPool }): ReactNode {
  const chain = useChain();
  const needsAdmin = useNeedsRole(Role.Admin);
  if (!useHasVersion('markets', 2)) return null;
  return (
    <TransactionButton
      blockedBy={needsAdmin}
      intent={(admin) => challengeIntent(chain, { admin, pool })}
    >
      Challenge the outcome
    </TransactionButton>
  );
}

export function PoolActions({ pool, now }: { pool: FullPool; now: bigint }): ReactNode {
  return (
    <Row>
      {stageOf(pool, now) === 'proposed' && <ChallengeButton pool={pool} />}
      {pool.archived_at === undefined && <NextStep pool={pool} now={now} />}
      <HideButton subject={{ tag: 'Pool', values: [pool.pool_id] }} isHidden={pool.isHidden}>
        {pool.isHidden ? 'Show pool again' : 'Hide pool'}
      </HideButton>
    </Row>
  );
}
