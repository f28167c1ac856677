import { Keypair } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { createDraftStore, type DraftStore } from './draft-store.ts';

/** Each call of the result is a load of the same tab. */
function newTab(stored: string | null = null): () => DraftStore {
  return () =>
    createDraftStore(() => ({ getItem: () => stored, setItem: (_, text) => void (stored = text) }));
}

test('a draft survives a reload, on its own page alone', () => {
  const load = newTab();
  load().set('/markets/1', 'stake/amount', '1,500');
  expect(load().get('/markets/1', 'stake/amount')).toBe('1,500');
  expect(load().get('/markets/11', 'stake/amount')).toBeUndefined();
});

test('a visitor’s draft goes to the account that connects, and to no other', () => {
  const store = newTab()();
  store.set('/', 'tip/amount', '5');
  const seenBy = (account: string | undefined): unknown => {
    store.setOwner(account);
    return store.get('/', 'tip/amount');
  };
  expect(['GA', 'GB', undefined, 'GA'].map(seenBy)).toEqual(['5', undefined, undefined, '5']);
});

test('sending a form clears its drafts and leaves its neighbours’', () => {
  const load = newTab();
  const store = load();
  const names = ['pool 1', 'pool 1/note', 'pool 12/note'];
  store.setOwner('GA');
  for (const name of names) store.set('/admin', name, 'x');
  store.clearForm('GA', '/admin', 'pool 1');
  const reloaded = load();
  reloaded.setOwner('GA');
  expect(names.map((name) => reloaded.get('/admin', name))).toEqual([undefined, undefined, 'x']);
});

test('a secret key is never written down', () => {
  const load = newTab();
  load().set('/', 'pool', { question: `mine:\n${Keypair.random().secret()}` });
  expect(load().get('/', 'pool')).toBeUndefined();
});

test('storage that is blocked or damaged loses nothing that is typed afterwards', () => {
  const blocked = createDraftStore(() => {
    throw new Error('SecurityError');
  });
  for (const store of [blocked, newTab('{"not":')()]) {
    store.set('/', 'note', 'kept');
    expect(store.get('/', 'note')).toBe('kept');
  }
});
