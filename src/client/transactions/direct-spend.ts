import { Address } from '@stellar/stellar-sdk/base';
import { address, i128 } from '../calls/codec.ts';
import type { Call } from '../calls/contract.ts';

/** The SEP-41 functions that part a holder from tokens, with the places of two of their arguments. */
const spending = new Map([
  ['transfer', { holderAt: 0, amountAt: 2, leavesNow: true }],
  ['transfer_from', { holderAt: 1, amountAt: 3, leavesNow: true }],
  ['burn', { holderAt: 0, amountAt: 1, leavesNow: true }],
  ['burn_from', { holderAt: 1, amountAt: 2, leavesNow: true }],
  ['approve', { holderAt: 0, amountAt: 2, leavesNow: false }],
]);

interface DirectSpend {
  token: string;
  amount: bigint;
  leavesNow: boolean;
}

/** What `signer` gives up by `call` itself, when that goes straight to a token. */
export function directSpend({ operation }: Call<unknown>, signer: string): DirectSpend | undefined {
  if (operation.type !== 'invokeHostFunction') return undefined;
  const { hostFunction } = operation.invokeHostFunctionOp;
  if (hostFunction.type !== 'hostFunctionTypeInvokeContract') return undefined;
  const { contractAddress, functionName, args } = hostFunction.invokeContract;
  const shape = spending.get(functionName.toString());
  const [holder, amount] = shape ? [args[shape.holderAt], args[shape.amountAt]] : [];
  if (!shape || !holder?.equals(address.encode(signer)) || amount?.type !== 'scvI128')
    return undefined;
  const token = Address.fromScAddress(contractAddress).toString();
  return { token, amount: i128.decode(amount), leavesNow: shape.leavesNow };
}
