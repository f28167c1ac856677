import { bind, type Call } from '#client/calls/contract.ts';
import type { ContractSpec, FunctionSpec } from '#client/calls/spec.ts';
import type { Model } from '../model.ts';
import type { Dice } from './dice.ts';

/** One transaction, and what the model makes of it. */
export interface Move {
  name: string;
  args: object;
  /** Whose signature it needs. Without one, it is open to anyone. */
  signer: string | undefined;
  /** The clock jumps here first, unless it is already later. */
  at?: bigint;
  call(): Call<unknown>;
  /** Changes the model, and returns what the call must. */
  rule(model: Model): unknown;
}

/** Makes up a move, legal or not, unless there is nothing for it to act on. */
export type Draw = (model: Model, dice: Dice) => Move | undefined;
export type WeightedDraw = readonly [weight: number, draw: Draw];

export type ArgsOf<Spec extends ContractSpec, Name extends keyof Spec['functions']> = Parameters<
  Spec['functions'][Name]['encodeArgs']
>[0];

/** A rule has the name, the arguments and the result of the function that it models. */
export type Rules<Spec extends ContractSpec> = {
  [Name in keyof Spec['functions']]?: Spec['functions'][Name] extends FunctionSpec<
    infer Args,
    infer Result
  >
    ? (model: Model, args: Args, self: string) => undefined extends Result ? void : Result
    : never;
};

export type Mover<Spec extends ContractSpec, Name extends keyof Spec['functions']> = <
  Method extends Name,
>(
  name: Method,
  args: ArgsOf<Spec, Method>,
  signer?: string,
  at?: bigint,
) => Move;

/** Makes moves on the contract at `address`, one kind for each rule. */
export function mover<Spec extends ContractSpec, Known extends Rules<Spec>>(
  spec: Spec,
  address: string,
  rules: Known,
): Mover<Spec, keyof Known & keyof Spec['functions']> {
  const contract = bind(spec, address);
  return (name, args, signer, at) => ({
    name: String(name),
    args: { ...(args as object), on: address },
    signer,
    at,
    call: () => (Reflect.get(contract, name) as (args: unknown) => Call<unknown>)(args),
    rule: (model) => (rules[name] as (...given: unknown[]) => unknown)(model, args, address),
  });
}
