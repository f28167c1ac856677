import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel, shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { revokeRoleIntent } from '#client/access/role-intents.ts';
import { isListing, type Role } from '#client/access/roles.ts';
import type { Config } from '#client/config.ts';
import { useIsAdmin } from '#staff/use-is-admin.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { Table, type Column } from '#ui/data/table.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text, VisuallyHidden } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { MEMBERS_PER_PAGE, membersQuery } from '../queries.ts';
import { GrantForm } from './grant-form.tsx';

function nameInConfig({ tokens, vaults, oracles }: Config, address: string): string | undefined {
  const named = [tokens, vaults, oracles].flatMap((group) => Object.entries(group));
  return named.find(([, each]) => each === address)?.[0];
}

function MemberTable({
  role,
  label,
  members,
}: {
  role: Role;
  label: string;
  members: string[];
}): ReactNode {
  const chain = useChain();
  const isAdmin = useIsAdmin();
  const holder: Column<string> = {
    header: isListing(role) ? 'Contract' : 'Account',
    cell: (user) => {
      const name = nameInConfig(chain.config, user);
      return (
        <Row gap={2}>
          {name && <strong>{name}</strong>}
          <AddressLabel address={user} copy />
        </Row>
      );
    },
  };
  const revoke: Column<string> = {
    header: 'Action',
    hideHeader: true,
    align: 'end',
    cell: (user) => (
      <TransactionButton
        size="sm"
        variant="secondary"
        intent={(admin) => revokeRoleIntent(chain, { admin, user, role })}
      >
        {isListing(role) ? 'Delist' : 'Remove'}
        <VisuallyHidden> {nameInConfig(chain.config, user) ?? shortAddress(user)}</VisuallyHidden>
      </TransactionButton>
    ),
  };
  if (members.length === 0)
    return (
      <Text size="sm" tone="muted">
        There are none.
      </Text>
    );
  return (
    <Table
      label={label}
      columns={isAdmin ? [holder, revoke] : [holder]}
      rows={members}
      rowKey={(user) => user}
    />
  );
}

interface MembersCardProps {
  role: Role;
  title: string;
  description: string;
}

/** Who holds a role. Anyone may look; the admin also gets the means to change it. */
export function MembersCard({ role, title, description }: MembersCardProps): ReactNode {
  const [page, setPage] = useState(1);
  const members = useQuery(membersQuery(useChain(), role, (page - 1) * MEMBERS_PER_PAGE));
  const isAdmin = useIsAdmin();
  return (
    <Card title={title} description={description}>
      <QueryView query={members}>
        {({ items, total_count }) => (
          <>
            <MemberTable role={role} label={title} members={items} />
            <Pager
              label={title}
              page={page}
              onPage={setPage}
              pageCount={Math.ceil(total_count / MEMBERS_PER_PAGE)}
            />
          </>
        )}
      </QueryView>
      {isAdmin && <GrantForm role={role} members={members.data?.items ?? []} />}
    </Card>
  );
}
