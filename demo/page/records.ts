import { STORAGE_NAME } from './storage-name.ts';

const CHAIN_KEY = `${STORAGE_NAME}.chain.v1`;

/** Whether it held nothing of this chain. */
function claim(storage: Storage, chainId: string): boolean {
  if (storage.getItem(CHAIN_KEY) === chainId) return false;
  for (const key of Object.keys(storage)) {
    if (key.startsWith(`${STORAGE_NAME}.`)) storage.removeItem(key);
  }
  storage.setItem(CHAIN_KEY, chainId);
  return true;
}

/** Clears what the app has kept about any other chain: transactions, drafts, the account and the rest. */
export function forgetOtherChains(chainId: string): void {
  try {
    claim(sessionStorage, chainId);
    // The browser opens the database again only after this, so there is no need to wait.
    if (claim(localStorage, chainId)) indexedDB.deleteDatabase(STORAGE_NAME);
  } catch {
    // Where storage is blocked, nothing was kept.
  }
}
