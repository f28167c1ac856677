import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { ListedVault } from '#client/commitments/reads.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Table } from '#ui/data/table.tsx';
import { Skeleton, SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { listedVaultsQuery, vaultEarningsQuery } from '../queries.ts';

function Holds({ asset }: Pick<ListedVault, 'asset'>): ReactNode {
  const token = useToken(asset);
  if (asset === undefined) return 'No answer';
  return token ? <span translate="no">{token.symbol}</span> : <Skeleton />;
}

function Earned({ address }: Pick<ListedVault, 'address'>): ReactNode {
  const { data: history, isError } = useQuery(vaultEarningsQuery(useChain(), address));
  if (!history) return isError ? 'Not known' : <Skeleton />;
  if (!history.data)
    return history.indexerError || history.sync.hasGap ? 'Not known' : 'Not used yet';
  const { gainBps, since } = history.data;
  if (gainBps === undefined) return 'No answer';
  return (
    <>
      {gainBps > 0n && '+'}
      {formatBps(gainBps)}
      <Text size="xs" tone="muted">
        since <Time at={since} format="date" />
      </Text>
    </>
  );
}

export function VaultList(): ReactNode {
  const query = useQuery(listedVaultsQuery(useChain()));
  return (
    <Card
      title="Vaults"
      description="What each has earned since its first allocation, by its own word. No yield is promised."
    >
      <QueryView query={query} loading={<SkeletonBlock height={6} />}>
        {(vaults) =>
          vaults.length === 0 ? (
            <Text tone="muted">None is listed, so commitments earn no yield.</Text>
          ) : (
            <Table
              label="Vaults"
              rows={vaults}
              rowKey={({ address }) => address}
              columns={[
                { header: 'Vault', cell: ({ address }) => <AddressLabel address={address} copy /> },
                { header: 'Holds', cell: ({ asset }) => <Holds asset={asset} /> },
                {
                  header: 'Earned',
                  align: 'end',
                  cell: ({ address }) => <Earned address={address} />,
                },
              ]}
            />
          )
        }
      </QueryView>
    </Card>
  );
}
