// What the app keeps in the browser. Losing any of it loses no money, so a value that
// cannot be read is the empty one, and a browser that refuses storage keeps it until the tab closes.
import * as v from 'valibot';
import type { Config } from '#client/config.ts';
import { STORAGE_NAME } from '#ui/storage-name.ts';

export interface KeptFormat<T> {
  name: string;
  /** Part of the key. Raise it for a shape that the schema of an earlier release would refuse. */
  version: number;
  /** Whose value it is: everyone's in this browser, one deployment's, or one account's there. */
  scope: 'browser' | 'deployment' | 'account';
  /** From parsed JSON to the value. Give each list and text a longest length. */
  schema: v.GenericSchema<unknown, T>;
  empty: NoInfer<T>;
}

/** `refused` changed nothing: the value is too long, or does not fit its own schema. */
export type KeepOutcome = 'saved' | 'in memory' | 'refused';

export interface Kept<T> {
  get: () => T;
  /** `change` is given the latest value, which another tab may have written. */
  update: (change: (current: T) => T) => KeepOutcome;
  subscribe: (listener: () => void) => () => void;
}

/** For one value. Browsers allow a site about five million in all. */
export const MAX_KEPT_CHARACTERS = 100_000;

/** A bigint in a kept value, which is stored as its digits. */
export const keptBigint = v.pipe(
  v.string(),
  v.regex(/^-?\d{1,39}$/),
  v.transform((digits) => BigInt(digits)),
);

const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part));

function parse<T>({ schema }: KeptFormat<T>, json: string | null): { value: T } | undefined {
  if (json === null || json.length > MAX_KEPT_CHARACTERS) return undefined;
  try {
    return { value: v.parse(schema, JSON.parse(json)) };
  } catch {
    return undefined;
  }
}

function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

function createKept<T>(format: KeptFormat<T>, key: string): Kept<T> {
  const listeners = new Set<() => void>();
  let unsaved: string | undefined;
  const empty = { value: format.empty };
  let last = { json: null as string | null, ...empty };

  // Storage is read each time: a page that the browser had put to sleep has missed its events.
  function get(): T {
    const json = unsaved ?? readStored(key);
    if (json !== last.json) last = { json, ...(parse(format, json) ?? empty) };
    return last.value;
  }

  return {
    get,
    update(change) {
      const json = toJson(change(get()));
      if (!parse(format, json)) return 'refused';
      try {
        if (json === toJson(format.empty)) localStorage.removeItem(key);
        else localStorage.setItem(key, json);
        unsaved = undefined;
      } catch {
        unsaved = json;
      }
      for (const listener of listeners) listener();
      return unsaved === undefined ? 'saved' : 'in memory';
    },
    subscribe(listener) {
      listeners.add(listener);
      addEventListener('storage', listener);
      return () => {
        listeners.delete(listener);
        removeEventListener('storage', listener);
      };
    },
  };
}

const opened = new Map<string, unknown>();

/** The same object for the same key. Visitors who are not connected share one account's place. */
export function openKept<T>(
  format: KeptFormat<T>,
  { contracts }: { contracts: Pick<Config['contracts'], 'access'> },
  account = 'visitor',
): Kept<T> {
  // A contract's address is derived from its network, so this names the network too.
  const owner = {
    browser: [],
    deployment: [contracts.access],
    account: [contracts.access, account],
  };
  const key = [`${STORAGE_NAME}.${format.name}.v${format.version}`, ...owner[format.scope]].join(
    ':',
  );
  if (!opened.has(key)) opened.set(key, createKept(format, key));
  return opened.get(key) as Kept<T>;
}
