// The shape of a contract's generated description: its functions, errors and events.
import { ScVal } from '@stellar/stellar-sdk/xdr';
import { type Codec, type Fields, struct, tuple } from './codec.ts';

export interface FunctionSpec<Args, Result> {
  encodeArgs(args: Args): ScVal[];
  decodeArgs(values: ScVal[]): unknown;
  result: Codec<Result>;
}

export interface EventSpec<Data> {
  /** The fixed topics that tell this event from the contract's others. */
  prefix: readonly string[];
  decode(topicsAfterPrefix: ScVal[], value: ScVal): Data;
}

export type ErrorTable = Readonly<Record<number, readonly [variant: string, sentence: string]>>;

export interface ContractSpec {
  name: string;
  /** SHA-256, in hex, of the Wasm that this description was generated from. */
  wasmHash?: string;
  functions: Record<string, FunctionSpec<never, unknown>>;
  errors: ErrorTable;
  events: Record<string, EventSpec<unknown>>;
}

export type EventOf<Spec extends ContractSpec> = {
  [Name in keyof Spec['events']]: { name: Name; data: ReturnType<Spec['events'][Name]['decode']> };
}[keyof Spec['events']];

/** `args` lists the arguments in the contract's order. */
export function fn<Args extends object, Result>(
  args: Fields<Args>,
  result: Codec<Result>,
): NoInfer<FunctionSpec<Args, Result>> {
  const codecs = Object.entries<Codec<unknown>>(args);
  return {
    encodeArgs: (values) => codecs.map(([name, arg]) => arg.encode(values[name as keyof Args])),
    decodeArgs: (values) => decodeInOrder(args, ScVal.scvVec(values)),
    result,
  };
}

function decodeInOrder<T extends object>(fields: Fields<T>, values: ScVal): T {
  const decoded = tuple<unknown[]>(...Object.values<Codec<unknown>>(fields)).decode(values);
  return Object.fromEntries(Object.keys(fields).map((name, index) => [name, decoded[index]])) as T;
}

export function event<Topics extends object, Data extends object>(
  prefix: string[],
  topics: Fields<Topics>,
  data: Fields<Data>,
  format: 'map' | 'vec' | 'single' = 'map',
): NoInfer<EventSpec<Topics & Data>> {
  const dataAsMap = struct(data);
  return {
    prefix,
    decode: (topicValues, value) => ({
      ...decodeInOrder(topics, ScVal.scvVec(topicValues)),
      ...(format === 'map'
        ? dataAsMap.decode(value)
        : decodeInOrder(data, format === 'vec' ? value : ScVal.scvVec([value]))),
    }),
  };
}
