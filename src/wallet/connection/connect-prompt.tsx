import { Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { useSession, useWallet } from '../context.ts';

/** Stands in for a view that needs an account. `title` says what connecting would show. */
export function ConnectPrompt({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  const { isChoosing } = useWallet();
  if (useSession().kind === 'restoring') return <SkeletonBlock height={14} />;
  const connect = (
    <Button variant="primary" onClick={() => isChoosing.set(true)}>
      Connect a wallet
    </Button>
  );
  return (
    <EmptyState title={title} icon={Wallet} action={connect}>
      {children}
    </EmptyState>
  );
}
