import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import type { Solvency } from '#client/access/solvency.ts';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Table, type Column } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { membersQuery, solvencyQuery } from '../queries.ts';

function Verdict({ token, solvency }: { token: string; solvency: Solvency }): ReactNode {
  const { held, owed } = solvency;
  if (held === undefined) return <Badge tone="danger">Cannot be read</Badge>;
  if (held >= owed) return <Badge tone="positive">Covered</Badge>;
  return (
    <Badge tone="danger">
      Short by <TokenAmount token={token} value={owed - held} />
    </Badge>
  );
}

function columnsFor(token: string): Column<Solvency>[] {
  const amount = (value: bigint | undefined): ReactNode =>
    value === undefined ? 'Unknown' : <TokenAmount token={token} value={value} />;
  return [
    { header: 'Contract', cell: ({ contract }) => contract },
    { header: 'Holds', align: 'end', cell: ({ held }) => amount(held) },
    { header: 'Owes', align: 'end', cell: ({ owed }) => amount(owed) },
    { header: 'State', align: 'end', cell: (row) => <Verdict token={token} solvency={row} /> },
  ];
}

/** The config's tokens, since a delisted one may still be owed, and any listed since. */
function useTokenOptions(): { value: string; label: string }[] {
  const chain = useChain();
  const listed = useQuery(membersQuery(chain, Role.Token)).data?.items ?? [];
  const symbols = new Map(
    Object.entries(chain.config.tokens).map(([symbol, address]) => [address, symbol]),
  );
  return [...new Set([chain.nativeToken, ...symbols.keys(), ...listed])].map((value) => ({
    value,
    label: symbols.get(value) ?? shortAddress(value),
  }));
}

export function SolvencyCard(): ReactNode {
  const chain = useChain();
  const options = useTokenOptions();
  const { filters, setFilters } = useUrlFilters({ token: chain.nativeToken });
  const token = options.find(({ value }) => value === filters.token)?.value ?? chain.nativeToken;
  const solvency = useQuery(solvencyQuery(chain, token));
  return (
    <Card
      title="Solvency"
      description="What each contract holds against all that it owes, leaving out funds in vaults."
      actions={
        <SelectField
          label="Token"
          options={options}
          value={token}
          onChange={(value) => setFilters({ token: value })}
        />
      }
    >
      <QueryView query={solvency} loading={<SkeletonBlock height={15} />}>
        {(rows) => (
          <Table
            label="Solvency"
            columns={columnsFor(token)}
            rows={rows}
            rowKey={({ contract }) => contract}
          />
        )}
      </QueryView>
    </Card>
  );
}
