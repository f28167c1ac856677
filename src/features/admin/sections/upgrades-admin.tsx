import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { installedCodeQuery } from '#chain/queries/code.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { InstalledCode } from '#client/access/contracts.ts';
import { type Governance, isRipe, type PendingUpgrade } from '#client/access/governance.ts';
import { applyUpgradeIntent, cancelUpgradeIntent } from '#client/access/upgrades.ts';
import { useIsAdmin } from '#staff/use-is-admin.ts';
import { CopyButton } from '#ui/controls/copy-button.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { Table, type Column } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { formatDuration } from '#ui/text/format-time.ts';
import { Code, Text, VisuallyHidden } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { sealsQuery } from '../queries.ts';
import { NoticeBadge } from '../upgrades/notice-badge.tsx';
import { SealForm, SealState } from '../upgrades/seals.tsx';
import { UpgradeForm } from '../upgrades/upgrade-form.tsx';

function Hash({ hash }: { hash: string }): ReactNode {
  return (
    <Row gap={1} wrap={false}>
      <Code>{`${hash.slice(0, 12)}…`}</Code>
      <CopyButton text={hash} label="Copy hash" />
    </Row>
  );
}

function UpgradeActions({ upgrade }: { upgrade: PendingUpgrade }): ReactNode {
  const chain = useChain();
  const now = useLedgerTime();
  const isAdmin = useIsAdmin();
  const isReady = now !== undefined && isRipe(upgrade, now);
  const subject = <VisuallyHidden> the upgrade of {upgrade.name}</VisuallyHidden>;
  return (
    <Row gap={2} justify="end">
      {isReady && (
        <TransactionButton size="sm" intent={() => applyUpgradeIntent(upgrade)}>
          Install{subject}
        </TransactionButton>
      )}
      {isAdmin && (
        <TransactionButton
          size="sm"
          variant="secondary"
          intent={(admin) => cancelUpgradeIntent(chain, admin, upgrade)}
        >
          Cancel{subject}
        </TransactionButton>
      )}
    </Row>
  );
}

const pendingColumns: Column<PendingUpgrade>[] = [
  {
    header: 'Contract',
    cell: ({ name, address }) =>
      name === address ? <AddressLabel address={address} copy /> : name,
  },
  { header: 'New code', cell: ({ wasmHash }) => <Hash hash={wasmHash} /> },
  { header: 'Notice ends', cell: ({ readyAt }) => <Time at={readyAt} /> },
  { header: 'State', cell: (upgrade) => <NoticeBadge upgrade={upgrade} /> },
  {
    header: 'Actions',
    hideHeader: true,
    align: 'end',
    cell: (upgrade) => <UpgradeActions upgrade={upgrade} />,
  },
];

const codeBadges = {
  known: <Badge tone="positive">Matches this site</Badge>,
  earlier: <Badge tone="info">An earlier release</Badge>,
  unknown: <Badge tone="warning">Unknown to this site</Badge>,
  missing: <Badge tone="danger">Not found</Badge>,
};

const codeColumns: Column<InstalledCode>[] = [
  { header: 'Contract', cell: ({ name }) => name },
  { header: 'Address', cell: ({ address }) => <AddressLabel address={address} copy /> },
  { header: 'Code', cell: ({ wasmHash }) => (wasmHash ? <Hash hash={wasmHash} /> : 'None') },
  { header: 'State', align: 'end', cell: ({ state }) => codeBadges[state] },
];

const sealColumn = (seals: string[]): Column<InstalledCode> => ({
  header: 'Upgrades',
  cell: ({ address }) => <SealState address={address} seals={seals} />,
});

function Pending({ pendingUpgrades, upgradeDelaySeconds }: Governance): ReactNode {
  return (
    <>
      <Text size="sm" tone="muted">
        {pendingUpgrades.length === 0 && 'There are none. '}
        New code is announced {formatDuration(upgradeDelaySeconds)} ahead; after that, anyone can
        install it.
      </Text>
      {pendingUpgrades.length > 0 && (
        <Table
          label="Pending upgrades"
          columns={pendingColumns}
          rows={pendingUpgrades}
          rowKey={({ address }) => address}
        />
      )}
    </>
  );
}

export function UpgradesAdmin(): ReactNode {
  const chain = useChain();
  const governance = useQuery(governanceQuery(chain));
  const code = useQuery(installedCodeQuery(chain));
  const seals = useQuery(sealsQuery(chain)).data;
  const unsealed = code.data?.filter(({ address }) => !seals?.includes(address)) ?? [];
  const mayChange = useIsAdmin() && unsealed.length > 0;
  return (
    <Stack>
      <Card title="Pending upgrades">
        <QueryView query={governance} loading={<SkeletonBlock height={1.25} />}>
          {(data) => <Pending {...data} />}
        </QueryView>
      </Card>
      <Card title="Installed code" description="The SHA-256 hash of each contract’s Wasm.">
        <QueryView query={code} loading={<SkeletonBlock height={25} />}>
          {(rows) => (
            <Table
              label="Installed code"
              columns={seals ? codeColumns.toSpliced(-1, 0, sealColumn(seals)) : codeColumns}
              rows={rows}
              rowKey={({ name }) => name}
            />
          )}
        </QueryView>
      </Card>
      {mayChange && <UpgradeForm contracts={unsealed} />}
      {mayChange && seals && <SealForm contracts={unsealed} />}
    </Stack>
  );
}
