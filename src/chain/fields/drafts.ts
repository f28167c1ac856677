import { useState, useSyncExternalStore } from 'react';
import * as v from 'valibot';
import { createDraftStore } from './draft-store.ts';

export const drafts = createDraftStore(() => sessionStorage);

/**
 * `useState` for what the user enters. It outlives a change of tab or page and a reload, and belongs
 * to this page and account alone. A `TransactionButton` with `draft="tip"` clears every `tip/…`.
 *
 * @param name Such as "tip/amount". Where a page has the form once for each of several things, put
 *   the thing's id in it. Without a name nothing is kept.
 * @param initial Holds until the user enters something, so it may arrive late or change.
 * @param schema Of a value that JSON can hold. A draft of another shape is ignored.
 */
export function useDraft<Value>(
  name: string | undefined,
  initial: Value,
  schema: v.GenericSchema<Value>,
): [Value, (value: Value) => void] {
  // Fixed at the start, so that a form that is on its way out writes nothing to the next page.
  const [page] = useState(location.pathname);
  const [unnamed, setUnnamed] = useState<unknown>();
  const value = useSyncExternalStore(drafts.subscribe, () =>
    name === undefined ? unnamed : drafts.get(page, name),
  );
  return [
    value !== undefined && v.is(schema, value) ? value : initial,
    (next) => (name === undefined ? setUnnamed(next) : drafts.set(page, name, next)),
  ];
}

export function useTextDraft(name: string, initial = ''): [string, (text: string) => void] {
  return useDraft(name, initial, v.string());
}
