import { useState } from 'react';

interface CursorPages<Cursor> {
  /** Where the current page starts; undefined on the first. */
  cursor: Cursor | undefined;
  /** Props for `Pager`, given where the next page starts, if there is one. */
  pager: (next: Cursor | undefined) => {
    page: number;
    hasNext: boolean;
    onPage: (page: number) => void;
  };
}

/** Paging through a list that only gives the next cursor. A new `listKey` starts it over. */
export function useCursorPages<Cursor>(listKey = ''): CursorPages<Cursor> {
  const [visited, setVisited] = useState({ listKey, cursors: [] as Cursor[] });
  const cursors = visited.listKey === listKey ? visited.cursors : [];
  return {
    cursor: cursors.at(-1),
    pager: (next) => ({
      page: cursors.length + 1,
      hasNext: next !== undefined,
      onPage: (page) => {
        const known = next === undefined ? cursors : [...cursors, next];
        setVisited({ listKey, cursors: known.slice(0, page - 1) });
      },
    }),
  };
}
