// A wallet's prompt is a window of its own. It outlives Cancel and a reload, two can be open at
// once, and no page can close one. So the app keeps count, and tells the user.
import { createStore } from '#chain/store.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { STORAGE_NAME } from '#ui/storage-name.ts';

/** A prompt whose answer nothing waits for any more, and whether it has since been confirmed. */
export interface StrayPrompt {
  wallet: string;
  isSigned: boolean;
}

const OPEN_KEY = `${STORAGE_NAME}.prompt.v1`;
const lockPrefix = (account: string): string => `conviction.prompt.${account}.`;

function inTabStorage<T>(act: (storage: Storage) => T): T | undefined {
  try {
    return act(sessionStorage);
  } catch {
    return undefined;
  }
}

const leftByReload = inTabStorage((storage) => storage.getItem(OPEN_KEY));

let openCount = 0;

export const strayPrompt = createStore<StrayPrompt | undefined>(
  leftByReload ? { wallet: leftByReload, isSigned: false } : undefined,
);

/** A lock's name is all that other tabs need to read, and it goes when the tab does. */
function announce(name: string, until: Promise<unknown>): void {
  navigator.locks?.request(name, () => until).catch(() => undefined);
}

/** What some tab is asking a wallet to sign for `account`, as a sentence. */
export async function findOpenPrompt(account: string): Promise<string | undefined> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const prefix = lockPrefix(account);
  return locks?.held?.find(({ name }) => name?.startsWith(prefix))?.name?.slice(prefix.length);
}

interface Prompting {
  wallet: string;
  title: string;
  /** Aborts when the user stops waiting for the answer. */
  signal: AbortSignal;
  onLateSignature?: () => void;
}

export function withPromptTracking(
  signer: Signer,
  { wallet, title, signal, onLateSignature }: Prompting,
): Signer {
  return {
    address: signer.address,
    async sign(envelope, passphrase) {
      const waiting = Promise.withResolvers<void>();
      const stray = { wallet, isSigned: false };
      const abandon = (): void => {
        strayPrompt.set(stray);
        waiting.resolve();
      };
      signal.addEventListener('abort', abandon);
      announce(
        `${lockPrefix(signer.address)}${wallet} is asking about “${title}” in another tab.`,
        waiting.promise,
      );
      openCount++;
      inTabStorage((storage) => storage.setItem(OPEN_KEY, wallet));
      try {
        const signed = await signer.sign(envelope, passphrase);
        strayPrompt.set(signal.aborted ? { wallet, isSigned: true } : undefined);
        if (signal.aborted) onLateSignature?.();
        return signed;
      } finally {
        if (strayPrompt.get() === stray) strayPrompt.set(undefined);
        signal.removeEventListener('abort', abandon);
        waiting.resolve();
        if (--openCount === 0) inTabStorage((storage) => storage.removeItem(OPEN_KEY));
      }
    },
  };
}
