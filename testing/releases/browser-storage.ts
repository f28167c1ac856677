import type { BrowserStorage } from './formats.ts';

/** Makes the database as the release left it. Runs inside a page too, so it uses nothing around it. */
export function restoreDatabase({ database, records }: BrowserStorage): Promise<void> {
  const { name, keyPath, indexes } = database.store;
  const request = indexedDB.open(database.name, database.version);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore(name, { keyPath });
    for (const [index, path] of Object.entries(indexes)) store.createIndex(index, path);
    for (const record of records) store.put(record);
  };
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
