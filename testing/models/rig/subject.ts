import type { ContractSpec } from '#client/calls/spec.ts';
import type { Model } from '../model.ts';
import type { Dice } from './dice.ts';
import type { Ledger } from './ledger.ts';
import type { Move, WeightedDraw } from './move.ts';

/** Creates a contract from the Wasm called `name`, with its constructor's arguments. */
export type Deploy = (<Spec extends ContractSpec>(
  spec: Spec,
  address: string,
  args: Parameters<Spec['functions']['__constructor']['encodeArgs']>[0],
) => void) & {
  /** For code from which another contract creates one. */
  upload(name: string): void;
};

/** A contract that holds money, and all that a run needs to know of it. */
export interface Subject {
  spec: ContractSpec;
  address: string;
  tokens: string[];
  /** Deploys it, and yields the moves that make it ready for use. */
  open(model: Model, dice: Dice, deploy: Deploy): Iterable<Move>;
  draws: WeightedDraw[];
  /** The moves that the docs promise can share a ledger. */
  crowdDraws: WeightedDraw[];
  /** Added up afresh from what each person is due. */
  owed(model: Model, token: string): bigint;
  readOwed(ledger: Ledger, token: string): bigint;
  /** Compares the contract's records and totals with the model's. */
  audit(model: Model, ledger: Ledger): void;
  /** Takes all the money out. `current` gives the model after the moves so far. */
  windDown(current: () => Model): Iterable<Move>;
  /** Every function that must succeed, and every outcome of `reach` that must occur. */
  mustReach: string[];
  /** The errors of `spec` that need not occur. All the others must. */
  unreachableErrors: string[];
}
