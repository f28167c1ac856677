// What has been typed and not yet sent. It lasts as long as the tab, through reloads.
import * as v from 'valibot';
import { containsSecretKey } from '#client/input/address.ts';
import { STORAGE_NAME } from '#ui/storage-name.ts';

const STORAGE_KEY = `${STORAGE_NAME}.drafts.v1`;
/** Past this the oldest go. */
const MAX_DRAFTS = 200;
/** A longer one is held until the next reload only. */
const MAX_STORED_CHARACTERS = 20_000;
const VISITOR = 'visitor';

const storedSchema = v.pipe(v.string(), v.parseJson(), v.array(v.tuple([v.string(), v.unknown()])));

export interface DraftStore {
  get: (page: string, name: string) => unknown;
  /** Undefined removes it. */
  set: (page: string, name: string, value: unknown) => void;
  /** Removes the draft named `form`, and each named `form/…`. */
  clearForm: (account: string, page: string, form: string) => void;
  /** Each account has its own drafts. The first to connect takes over what a visitor has typed. */
  setOwner: (account: string | undefined) => void;
  subscribe: (listener: () => void) => () => void;
}

function mayBeStored([, value]: [string, unknown]): boolean {
  const json = JSON.stringify(value);
  // An escape such as \n would join its letter to the start of a key.
  return json.length <= MAX_STORED_CHARACTERS && !containsSecretKey(json.replaceAll(/\\./g, ' '));
}

/** @param storage May throw, as it does where the browser blocks it: drafts then last until a reload. */
export function createDraftStore(storage: () => Pick<Storage, 'getItem' | 'setItem'>): DraftStore {
  const listeners = new Set<() => void>();
  const kept = load();
  let owner = VISITOR;

  function load(): Map<string, unknown> {
    try {
      return new Map(v.parse(storedSchema, storage().getItem(STORAGE_KEY)));
    } catch {
      return new Map();
    }
  }

  function publish(): void {
    for (const listener of listeners) listener();
    try {
      storage().setItem(STORAGE_KEY, JSON.stringify([...kept].filter(mayBeStored)));
    } catch {
      // Blocked or full. The drafts are still in memory.
    }
  }

  return {
    get: (page, name) => kept.get(`${owner} ${page} ${name}`),
    set(page, name, value) {
      const key = `${owner} ${page} ${name}`;
      kept.delete(key);
      if (value !== undefined) kept.set(key, value);
      for (const oldest of [...kept.keys()].slice(0, -MAX_DRAFTS)) kept.delete(oldest);
      publish();
    },
    clearForm(account, page, form) {
      const prefix = `${account} ${page} ${form}/`;
      for (const key of kept.keys()) if (`${key}/`.startsWith(prefix)) kept.delete(key);
      publish();
    },
    setOwner(account = VISITOR) {
      if (account === owner) return;
      owner = account;
      for (const [key, value] of Array.from(kept)) {
        if (!key.startsWith(VISITOR)) continue;
        kept.delete(key);
        kept.set(key.replace(VISITOR, account), value);
      }
      publish();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
