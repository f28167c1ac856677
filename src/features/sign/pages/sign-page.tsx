import type { ReactNode } from 'react';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Page } from '#ui/layout/page.tsx';
import { onDemand } from '#ui/on-demand.tsx';

// The first file that every visitor loads lists all that each page needs, and this needs much.
const Signing = onDemand(async () => (await import('../parts/signing.tsx')).Signing, {
  loading: <SkeletonBlock height={16} />,
});

export function SignPage(): ReactNode {
  return (
    <Page
      title="Sign a transaction"
      description="For accounts with several signers, and for hardware or offline keys. What you see is read from the transaction itself and checked against the ledger."
    >
      <Signing />
    </Page>
  );
}
