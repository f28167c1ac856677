// The chain between visits: one record in IndexedDB, written whole.
import { type DBSchema, openDB } from 'idb';
import type { SavedDeployment } from '#cli/sandbox-deployment.ts';
import { sleep } from '#client/sleep.ts';
import { type DatabaseName, randomId } from '../protocol.ts';

export interface ChainState extends SavedDeployment {
  chainId: string;
  databases: Record<DatabaseName, Uint8Array>;
}

export interface SavedChain extends ChainState {
  /** The `builtAt` of the release that wrote it, which is the format's version: no other reads it. */
  release: number;
  /** On the device's clock, in Unix milliseconds. */
  savedAt: number;
}

interface Schema extends DBSchema {
  chain: { key: 'latest'; value: SavedChain };
  /** Who opened it last. A worker that slept while another took its place must not write. */
  writer: { key: 'latest'; value: string };
}

export interface SaveFile {
  found: SavedChain | undefined;
  /** Whether it was saved. */
  write(state: ChainState): Promise<boolean>;
}

/** Some browsers never answer. */
const OPEN_TIMEOUT_MS = 5000;
const UNAVAILABLE: SaveFile = { found: undefined, write: async () => false };

async function open(name: string, release: number): Promise<SaveFile> {
  const db = await openDB<Schema>(name, 1, {
    upgrade(created) {
      created.createObjectStore('chain');
      created.createObjectStore('writer');
    },
  });
  const writer = randomId();
  await db.put('writer', writer, 'latest');
  const found = await db.get('chain', 'latest');

  async function write(state: ChainState): Promise<boolean> {
    const saved = { ...state, release, savedAt: Date.now() };
    const writing = db.transaction(['chain', 'writer'], 'readwrite');
    const put = async (): Promise<boolean> => {
      if ((await writing.objectStore('writer').get('latest')) !== writer) return false;
      await writing.objectStore('chain').put(saved, 'latest');
      return true;
    };
    return (await Promise.all([put(), writing.done]))[0];
  }

  return {
    found: found?.release === release ? found : undefined,
    write: (state) => write(state).catch(() => false),
  };
}

/** Never fails: where storage is blocked, nothing is found and nothing is saved. */
export async function openSaveFile(name: string, release: number): Promise<SaveFile> {
  const opening = open(name, release).catch(() => undefined);
  return (await Promise.race([opening, sleep(OPEN_TIMEOUT_MS)])) ?? UNAVAILABLE;
}

/** `soon` asks for a save, and `settled` waits for all that were asked for. A burst shares one. */
export function createSaver(save: () => Promise<void>): {
  soon(): void;
  settled(): Promise<void>;
} {
  let last = Promise.resolve();
  let isWaiting = false;
  return {
    soon() {
      if (isWaiting) return;
      isWaiting = true;
      last = last.then(() => {
        isWaiting = false;
        return save();
      });
    },
    settled: () => last,
  };
}
