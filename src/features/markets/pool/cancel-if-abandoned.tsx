import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { abandonedAt } from '#client/markets/lifecycle.ts';
import { cancelPoolIntent } from '#client/markets/outcome-intents.ts';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import type { FullPool } from './queries.ts';

export function CancelIfAbandoned({ pool, now }: { pool: FullPool; now: bigint }): ReactNode {
  const chain = useChain();
  const from = abandonedAt(pool) ?? now;
  if (now < from) {
    return (
      <Text size="sm" tone="muted">
        If it is still undecided on <Time at={from} format="zoned" />, anyone can cancel the pool
        and every stake is refunded.
      </Text>
    );
  }
  return (
    <>
      <Text size="sm" tone="muted">
        It has waited too long. Anyone can now cancel it, so that every stake is refunded.
      </Text>
      <TransactionButton block intent={(caller) => cancelPoolIntent(chain, { caller, pool })}>
        Cancel pool
      </TransactionButton>
    </>
  );
}
