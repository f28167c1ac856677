import type { ReactNode } from 'react';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { Badge } from '#ui/data/badge.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { useAccount } from '#wallet/context.ts';

/** A trader or holder. It matters to a buyer when that is the creator. */
export function Party({ address, creator }: { address: string; creator: string }): ReactNode {
  const account = useAccount();
  return (
    <Row gap={2}>
      <AddressLabel address={address} />
      {address === creator && <Badge>Creator</Badge>}
      {address === account && <Badge tone="accent">You</Badge>}
    </Row>
  );
}
