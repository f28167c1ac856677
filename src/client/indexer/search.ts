// How text is searched, by the indexer and by a page that must do without it.

/** Drops case and accents, so that "cafe" finds "Café". */
export function searchable(...texts: string[]): string {
  return texts
    .join(' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Each word costs a pass over the text, so only the longest count, which say the most. */
const MAX_SEARCH_WORDS = 16;

/** A tag is printed as #rowing, and kept as rowing. */
export function searchWords(search = ''): string[] {
  const words = [...new Set(searchable(search).match(/[^\s#]+/g))];
  return words.sort((a, b) => b.length - a.length).slice(0, MAX_SEARCH_WORDS);
}
