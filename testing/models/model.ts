// What the docs say the contracts hold, as plain data. A rule works on a copy, which is thrown away
// if the rule refuses. Nothing under this folder may use a formula of the client or of the Rust.
import { type CommitmentsBooks, openCommitmentsBooks } from './commitments/books.ts';
import { type KeysBooks, openKeysBooks } from './keys/books.ts';
import { type MarketsBooks, openMarketsBooks } from './markets/books.ts';

export const I128_MAX = 2n ** 127n - 1n;
export const HOUR = 3600n;
export const DAY = 24n * HOUR;

export interface TokenBooks {
  balances: Record<string, bigint>;
  /** Can neither send nor receive. */
  frozen: string[];
  /** By contract: what it was given, less what was clawed back from it. */
  surplus: Record<string, bigint>;
}

export interface Model {
  now: bigint;
  /** By address, as are all the records below. */
  tokens: Record<string, TokenBooks>;
  /** When each role was assigned, by role and holder. */
  roles: Record<string, bigint>;
  upgrades: Record<string, { readyAt: bigint; version: number }>;
  versions: Record<string, number>;
  paused: Record<string, boolean>;
  keys: KeysBooks;
  markets: MarketsBooks;
  commitments: CommitmentsBooks;
  /** Every reason that the docs give to refuse this move. They do not say which comes first. */
  objections: string[];
  /** What was notable about this move. */
  reached: string[];
}

export function openModel(now: bigint): Model {
  return {
    now,
    tokens: {},
    roles: {},
    upgrades: {},
    versions: {},
    paused: {},
    keys: openKeysBooks(),
    markets: openMarketsBooks(),
    commitments: openCommitmentsBooks(),
    objections: [],
    reached: [],
  };
}

/** Ends a rule that has objections. Shared, since a stack trace for each would be wasted. */
export const REFUSED = new Error('The model refuses.');

type Conditions = Record<string, boolean | undefined>;

const thoseTrue = (conditions: Conditions): string[] =>
  Object.keys(conditions).filter((name) => conditions[name]);

/** Notes the errors that apply, and lets the rule go on to find others. */
export function objectIf(model: Model, errors: Conditions): void {
  model.objections.push(...thoseTrue(errors));
}

/** Ends the rule if these errors, or any noted before, apply. */
export function refuseIf(model: Model, errors: Conditions): void {
  objectIf(model, errors);
  if (model.objections.length > 0) throw REFUSED;
}

export function found<T>(model: Model, record: T | undefined, error: string): T {
  if (record !== undefined) return record;
  model.objections.push(error);
  throw REFUSED;
}

export function reach(model: Model, outcomes: Conditions): void {
  model.reached.push(...thoseTrue(outcomes));
}

export const sum = (amounts: bigint[]): bigint => amounts.reduce((a, b) => a + b, 0n);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const isOutside = <T extends number | bigint>(value: T, low: T, high: T): boolean =>
  value < low || value > high;
export const bytesOf = (text: string): number => Buffer.byteLength(text);
