// How text is searched, by the indexer and by a page that must do without it.

/** Drops case, accents and a number's commas, so that "cafe" finds "Café", and "1000" finds "1,000". */
export function searchable(...texts: string[]): string {
  return texts
    .join(' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(\d),(?=\d)/g, '$1')
    .toLowerCase();
}

/** Each word costs a pass over the text, so only the longest count, which say the most. */
const MAX_SEARCH_WORDS = 16;

const MARKS = new Set('"\'“”‘’«»()?!.,:;');

/** Without the quotation marks and stops around it, unless it is nothing else. */
function bare(word: string): string {
  const letters = word.split('');
  const isKept = (letter: string): boolean => !MARKS.has(letter);
  const start = letters.findIndex(isKept);
  return start < 0 ? word : word.slice(start, letters.findLastIndex(isKept) + 1);
}

/** A tag is printed as #rowing and an outcome as “Rye”; night-shift may be written night_shift. */
export function searchWords(search = ''): string[] {
  const spaced = searchable(search).replace(/(\p{L})-(?=\p{L})/gu, '$1 ');
  const words = [...new Set(spaced.match(/[^\s#]+/g)?.map(bare))];
  return words.sort((a, b) => b.length - a.length).slice(0, MAX_SEARCH_WORDS);
}
