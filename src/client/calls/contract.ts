import { Address } from '@stellar/stellar-sdk/base';
import {
  HostFunction,
  InvokeContractArgs,
  InvokeHostFunctionOp,
  type LedgerFootprint,
  OperationBody,
  type ScVal,
} from '@stellar/stellar-sdk/xdr';
import type { ContractSpec, FunctionSpec } from './spec.ts';

export interface Target {
  address: string;
  method: string;
  spec: ContractSpec;
}

/** One operation and how to read its answer. It does nothing until given to `read` or `execute`. */
export interface Call<Result> {
  operation: OperationBody;
  decode(returned: ScVal): Result;
  /** Absent when the operation calls no contract: uploading, creating, extending, restoring. */
  target?: Target;
  /** Only extending and restoring name their entries; simulation finds an invocation's. */
  footprint?: LedgerFootprint;
}

type Method<Spec> =
  Spec extends FunctionSpec<infer Args, infer Result>
    ? keyof Args extends never
      ? () => Call<Result>
      : (args: Args) => Call<Result>
    : never;

export type Contract<Spec extends ContractSpec> = { address: string } & {
  [Name in Exclude<keyof Spec['functions'], '__constructor'>]: Method<Spec['functions'][Name]>;
};

export function hostCall<Result>(
  hostFunction: HostFunction,
  decode: (returned: ScVal) => Result,
): Call<Result> {
  const op = new InvokeHostFunctionOp({ hostFunction, auth: [] });
  return { operation: OperationBody.invokeHostFunction(op), decode };
}

/** Empty when `call` invokes no contract. */
export function argumentsOf({ operation }: Call<unknown>): ScVal[] {
  if (operation.type !== 'invokeHostFunction') return [];
  const { hostFunction } = operation.invokeHostFunctionOp;
  return hostFunction.type === 'hostFunctionTypeInvokeContract'
    ? hostFunction.invokeContract.args
    : [];
}

/** Gives the contract at `address` a typed method for each function in `spec`. */
export function bind<Spec extends ContractSpec>(spec: Spec, address: string): Contract<Spec> {
  const contractAddress = Address.fromString(address).toScAddress();
  const methods = Object.entries(spec.functions).map(([method, signature]) => [
    method,
    (args: never): Call<unknown> => {
      const invocation = new InvokeContractArgs({
        contractAddress,
        functionName: method,
        args: signature.encodeArgs(args),
      });
      return {
        ...hostCall(HostFunction.hostFunctionTypeInvokeContract(invocation), (returned) =>
          signature.result.decode(returned),
        ),
        target: { address, method, spec },
      };
    },
  ]);
  return { ...Object.fromEntries(methods), address } as Contract<Spec>;
}
