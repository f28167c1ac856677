import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { shortAddress } from '../../chain/address-label.tsx';
import { useChain } from '../../chain/context.ts';
import { QueryView } from '../../chain/query-view.tsx';
import { TokenAmount } from '../../chain/token-amount.tsx';
import { Role } from '../../client/access/roles.ts';
import type { Solvency } from '../../client/access/solvency.ts';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { SelectField } from '../../ui/fields/select-field.tsx';
import { SkeletonBlock } from '../../ui/skeleton.tsx';
import { Table, type Column } from '../../ui/table.tsx';
import { membersQuery, solvencyQuery } from './queries.ts';

function columnsFor(token: string): Column<Solvency>[] {
  return [
    { header: 'Contract', cell: ({ contract }) => contract },
    {
      header: 'Holds',
      align: 'end',
      cell: ({ held }) => <TokenAmount token={token} value={held} />,
    },
    {
      header: 'Owes',
      align: 'end',
      cell: ({ owed }) => <TokenAmount token={token} value={owed} />,
    },
    {
      header: 'State',
      align: 'end',
      cell: ({ held, owed }) =>
        held >= owed ? (
          <Badge tone="positive">Covered</Badge>
        ) : (
          <Badge tone="danger">
            Short by <TokenAmount token={token} value={owed - held} />
          </Badge>
        ),
    },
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
  const [token, setToken] = useState(chain.nativeToken);
  const options = useTokenOptions();
  const solvency = useQuery(solvencyQuery(chain, token));
  return (
    <Card
      title="Solvency"
      description="What each contract holds, by the token’s own count, against all that it owes. Funds out in vaults count on neither side."
      actions={<SelectField label="Token" options={options} value={token} onChange={setToken} />}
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
