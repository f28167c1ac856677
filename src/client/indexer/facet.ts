import { hash } from '@stellar/stellar-sdk/base';
import { encodeBytes } from '@stellar/stellar-sdk/xdr';
import { searchable } from './search.ts';

/** One label of the search index for a whole value, whatever its case or accents. */
export function facet(name: string, value: string): string {
  return `x${encodeBytes(hash(`${name} ${searchable(value)}`).subarray(0, 8), 'hex')}`;
}
