// SEP-41, and the two functions of the Stellar Asset Contract that the app uses. These contracts
// have no Wasm to generate a description from.
import { address, i128, string, u32, unit } from '../calls/codec.ts';
import { bind, type Contract } from '../calls/contract.ts';
import { type ContractSpec, fn } from '../calls/spec.ts';
import { tokenErrors } from '../errors/token-errors.ts';

export const tokenSpec = {
  name: 'token',
  functions: {
    balance: fn({ id: address }, i128),
    decimals: fn({}, u32),
    symbol: fn({}, string),
    transfer: fn({ from: address, to: address, amount: i128 }, unit),
    mint: fn({ to: address, amount: i128 }, unit),
    trust: fn({ addr: address }, unit),
  },
  errors: tokenErrors,
  events: {},
} satisfies ContractSpec;

export function tokenAt(contractAddress: string): Contract<typeof tokenSpec> {
  return bind(tokenSpec, contractAddress);
}
