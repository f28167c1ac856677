import type { ReactNode } from 'react';
import { Role } from '#client/access/roles.ts';
import { Grid } from '#ui/layout/layout.tsx';
import { HandoverCard } from '../roles/handover-card.tsx';
import { MembersCard } from '../roles/members-card.tsx';

export function RolesAdmin(): ReactNode {
  return (
    <Grid min={20} stretch>
      <HandoverCard />
      <MembersCard
        role={Role.Operator}
        title="Operators"
        description="Resolve and cancel pools, and hide abuse. Without a dispute window, their word is final."
      />
      <MembersCard
        role={Role.Allocator}
        title="Allocators"
        description="Move committed funds to and from vaults, within each owner’s loss limit."
      />
    </Grid>
  );
}
