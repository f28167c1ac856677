// The full-text index. A search matches any part of a word, so a row's terms are all its runs of
// one to three characters. They narrow a search down, and the row's own text then decides.
import type { Database } from '#services/sqlite/database.ts';

const RUN = 3;
/** Shorter words would match strangers' addresses by chance. */
export const ADDRESS_START = 6;

/** SQLite splits at ASCII that is no letter or digit, so that is moved to a private range. */
function characters(word: string): string[] {
  const moved = word.replace(/[^a-z0-9\x80-\uffff]/g, (sign) =>
    String.fromCharCode(0xe000 + sign.charCodeAt(0)),
  );
  return Array.from(moved);
}

function termsOf(text: string): string {
  const terms = new Set<string>();
  for (const word of new Set(text.match(/\S+/g))) {
    const all = characters(word);
    for (let start = 0; start < all.length; start++) {
      let term = '';
      for (const character of all.slice(start, start + RUN)) terms.add((term += character));
    }
  }
  return [...terms].join(' ');
}

/** A full-text query that every row with `word` in it matches. */
export function wordQuery(word: string): string {
  const all = characters(word);
  const runs = Array.from({ length: Math.ceil(all.length / RUN) }, (_, index) => {
    const start = Math.max(0, Math.min(index * RUN, all.length - RUN));
    return `"${all.slice(start, start + RUN).join('')}"`;
  });
  return `(${runs.join(' AND ')})`;
}

const wholeTerms = { pools: 'facets', creators: `substr(address, 1, ${ADDRESS_START})` };

/** Indexes the rows that have changed, in one go: any other write in between costs a flush. */
export function indexTerms(db: Database): void {
  for (const [table, whole] of Object.entries(wholeTerms)) {
    const rows = db.all<{ row: number; search: string; whole: string }>(
      `SELECT row, search, ${whole} AS whole FROM unindexed JOIN ${table} ON ${table}.rowid = row
       WHERE list = ? ORDER BY row`,
      [table],
    );
    if (rows.length === 0) continue;
    db.run(
      `INSERT OR REPLACE INTO ${table}_terms (rowid, terms)
       SELECT value ->> 0, value ->> 1 FROM json_each(?)`,
      [JSON.stringify(rows.map((each) => [each.row, `${termsOf(each.search)} ${each.whole}`]))],
    );
    db.run('DELETE FROM unindexed WHERE list = ?', [table]);
  }
}
