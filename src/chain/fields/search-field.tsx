import type { ReactNode } from 'react';
import { containsSecretKey, SECRET_KEY_WARNING } from '#client/input/address.ts';
import { SearchBox, type SearchBoxProps } from '#ui/fields/search-box.tsx';

/** A query goes into the address bar and to the indexer, so a secret key is dropped on arrival. */
export function SearchField(props: Omit<SearchBoxProps, 'refuse'>): ReactNode {
  return (
    <SearchBox
      {...props}
      refuse={(text) => (containsSecretKey(text) ? SECRET_KEY_WARNING : undefined)}
    />
  );
}
