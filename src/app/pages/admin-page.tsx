import { useQuery } from '@tanstack/react-query';
import type { ComponentType, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useChain } from '#chain/context.ts';
import { versionQuery } from '#chain/queries/code.ts';
import { rolesQuery } from '#chain/queries/roles.ts';
import { roleNames } from '#client/access/roles.ts';
import { MarketsAdmin } from '#features/markets/admin/markets-admin.tsx';
import { Tabs } from '#ui/controls/tabs.tsx';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Skeleton, SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Page } from '#ui/layout/page.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { useAccount } from '#wallet/context.ts';

const panel = (load: () => Promise<ComponentType>): ComponentType =>
  onDemand(load, { loading: <SkeletonBlock height={20} /> });

/** Anyone may look at each tab. A panel offers its controls only to the role that may use them. */
const TABS: readonly { value: string; label: string; Panel: ComponentType }[] = [
  { value: 'pools', label: 'Pools', Panel: MarketsAdmin },
  {
    value: 'keys',
    label: 'Keys',
    Panel: panel(async () => (await import('#features/keys/admin/keys-admin.tsx')).KeysAdmin),
  },
  {
    value: 'commitments',
    label: 'Commitments',
    Panel: panel(
      async () =>
        (await import('#features/commitments/admin/commitments-admin.tsx')).CommitmentsAdmin,
    ),
  },
  {
    value: 'prices',
    label: 'Prices',
    Panel: panel(async () => (await import('#features/prices/admin/prices-admin.tsx')).PricesAdmin),
  },
  {
    value: 'roles',
    label: 'Roles',
    Panel: panel(async () => (await import('#features/admin/sections/roles-admin.tsx')).RolesAdmin),
  },
  {
    value: 'listings',
    label: 'Listings',
    Panel: panel(
      async () => (await import('#features/admin/sections/listings-admin.tsx')).ListingsAdmin,
    ),
  },
  {
    value: 'hiding',
    label: 'Hiding',
    Panel: panel(
      async () => (await import('#features/admin/sections/hiding-admin.tsx')).HidingAdmin,
    ),
  },
  {
    value: 'upgrades',
    label: 'Upgrades',
    Panel: panel(
      async () => (await import('#features/admin/sections/upgrades-admin.tsx')).UpgradesAdmin,
    ),
  },
  {
    value: 'health',
    label: 'Health',
    Panel: panel(
      async () => (await import('#features/admin/sections/health-admin.tsx')).HealthAdmin,
    ),
  },
];

function OwnRoles({ account }: { account: string }): ReactNode {
  const { data: roles, isError } = useQuery(rolesQuery(useChain(), account));
  if (!roles) return isError ? 'Your roles could not be read.' : <Skeleton width="20ch" />;
  if (roles.length === 0) return 'This account holds no role.';
  return (
    <>
      You are connected as
      {roles.map((role) => (
        <Badge key={role} tone="accent">
          {roleNames[role]}
        </Badge>
      ))}
    </>
  );
}

export function AdminPage(): ReactNode {
  const account = useAccount();
  const { filters } = useUrlFilters({ tab: '' });
  const navigate = useNavigate();
  // Replaces the whole query, so that one tab's filters do not follow into the next.
  const open = (tab: string): void => void navigate({ search: `?tab=${tab}` }, { replace: true });
  // Offered until the version is known, so that a link to it does not open another tab first.
  const canHide = useQuery(versionQuery(useChain(), 'access')).data !== 1;
  const tabs = TABS.filter(({ value }) => canHide || value !== 'hiding');
  const current = tabs.find(({ value }) => value === filters.tab) ?? tabs[0];
  return (
    <Page
      title="Admin"
      description="This deployment’s settings, who may change them, and its health."
      meta={account ? <OwnRoles account={account} /> : 'Connect a wallet to make changes.'}
    >
      {current && (
        <Tabs label="Areas" tabs={tabs} value={current.value} onChange={open}>
          <current.Panel />
        </Tabs>
      )}
    </Page>
  );
}
