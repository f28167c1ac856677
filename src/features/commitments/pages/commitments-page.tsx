import type { ReactNode } from 'react';
import { WithAside } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { WhenNear } from '#ui/layout/when-near.tsx';
import { CreateCard } from '../create/create-card.tsx';
import { CommitmentBrowser } from '../list/commitment-browser.tsx';
import { VaultList } from '../list/vault-list.tsx';

export function CommitmentsPage(): ReactNode {
  return (
    <Page
      title="Commitments"
      description="Lock tokens away for a goal. Only the part that you agree to risk goes to vaults, to earn or to lose."
    >
      <WithAside aside={<CreateCard />}>
        <CommitmentBrowser />
        <WhenNear>
          <VaultList />
        </WhenNear>
      </WithAside>
    </Page>
  );
}
