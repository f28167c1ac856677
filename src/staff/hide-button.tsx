import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useHasVersion } from '#chain/queries/code.ts';
import { setHiddenIntent } from '#client/access/hiding.ts';
import { Role } from '#client/access/roles.ts';
import type { Subject } from '#client/generated/access.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { useNeedsRole } from './use-needs-role.ts';

interface HideButtonProps {
  subject: Subject;
  isHidden: boolean;
  size?: 'sm';
  children: ReactNode;
}

/** Hides what is shown, and shows what is hidden. Only an operator sees it, once access can hide. */
export function HideButton({ subject, isHidden, ...button }: HideButtonProps): ReactNode {
  const chain = useChain();
  const needsRole = useNeedsRole(Role.Operator);
  if (!useHasVersion('access', 2) || needsRole) return null;
  return (
    <TransactionButton
      {...button}
      variant="secondary"
      intent={(operator) => setHiddenIntent(chain, { operator, subject, hidden: !isHidden })}
    />
  );
}
