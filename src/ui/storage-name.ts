/** Begins the name of all that the browser keeps about a ledger: `localStorage` keys and databases. */
export const STORAGE_NAME = 'conviction';
