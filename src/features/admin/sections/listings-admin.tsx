import type { ReactNode } from 'react';
import { Role } from '#client/access/roles.ts';
import { Grid } from '#ui/layout/layout.tsx';
import { MembersCard } from '../roles/members-card.tsx';

export function ListingsAdmin(): ReactNode {
  return (
    <Grid min={20} stretch>
      <MembersCard
        role={Role.Token}
        title="Tokens"
        description="For new pools, commitments and tips. A token must move exactly the amount asked."
      />
      <MembersCard
        role={Role.Vault}
        title="Vaults"
        description="Each takes funds only from commitments made after it was listed."
      />
      <MembersCard
        role={Role.Feed}
        title="Price feeds"
        description="For new price pools. A pool’s feed alone decides its outcome."
      />
    </Grid>
  );
}
