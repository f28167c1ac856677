import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useHandle } from '#chain/queries/handles.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { Handle } from '#chain/views/handle.tsx';

/** The handle of an account that has launched keys, and the address of a hidden one or any other. */
export function CreatorLink({ creator }: { creator: string }): ReactNode {
  const handle = useHandle(creator);
  return handle ? (
    <Link to={`/creators/${handle}`}>
      <Handle handle={handle} />
    </Link>
  ) : (
    <AddressLabel address={creator} />
  );
}
