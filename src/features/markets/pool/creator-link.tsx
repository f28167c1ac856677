import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useHidden } from '#chain/queries/hidden.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { handleQuery } from '../queries.ts';

/** The handle of an account that has launched keys, and the address of a hidden one or any other. */
export function CreatorLink({ creator }: { creator: string }): ReactNode {
  const { data: handle } = useQuery(handleQuery(useChain(), creator));
  const isShown = useHidden()?.creators.has(creator) === false;
  return handle && isShown ? (
    <Link to={`/creators/${handle}`}>@{handle}</Link>
  ) : (
    <AddressLabel address={creator} />
  );
}
