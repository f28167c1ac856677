import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { chainOfHolders } from '#client/commitments/holders.ts';
import { Table } from '#ui/data/table.tsx';
import { Time } from '#ui/text/time.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';
import { stepsQuery } from '../queries.ts';

/** The History card says when the events between the first and the last may be incomplete. */
export function Holders({
  commitment,
  firstOwner,
}: CommitmentProps & { firstOwner: string }): ReactNode {
  const { data: history } = useQuery(stepsQuery(useChain(), commitment.commitment_id));
  const holders = chainOfHolders(commitment, firstOwner, history?.data.items ?? []);
  return (
    <Table
      label="Holders"
      rows={holders.map((holder, place) => ({ ...holder, place })).toReversed()}
      rowKey={({ place }) => String(place)}
      columns={[
        { header: 'Holder', cell: ({ address }) => <AddressLabel address={address} copy /> },
        {
          header: 'Since',
          align: 'end',
          cell: ({ since }) =>
            since === undefined ? 'Not known' : <Time at={since} format="date" />,
        },
      ]}
    />
  );
}
