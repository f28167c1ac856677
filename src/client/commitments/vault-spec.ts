// The two reads of SEP-56 that the app makes. A listed vault is anybody's contract, so the standard
// describes it, and not a Wasm of ours.
import { address, i128 } from '../calls/codec.ts';
import { bind, type Contract } from '../calls/contract.ts';
import { type ContractSpec, fn } from '../calls/spec.ts';

const vaultSpec = {
  name: 'vault',
  functions: {
    query_asset: fn({}, address),
    preview_redeem: fn({ shares: i128 }, i128),
  },
  errors: {},
  events: {},
} satisfies ContractSpec;

export function vaultAt(contractAddress: string): Contract<typeof vaultSpec> {
  return bind(vaultSpec, contractAddress);
}
