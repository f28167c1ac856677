// The search index: for each term, the rows that have it. A search matches any part of a word, so a
// text's terms are its words' endings, which are found by how they start. Too many start with any one
// or two characters, so those are terms as well. A row's labels, such as its status, are terms too.
//
// Rows are listed a block at a time, each as one character. So a term that half of 100,000 rows have
// is read in a fraction of a millisecond, and matches are counted without reading any of them.
import type { Database } from '#services/sqlite/database.ts';
import { type Filter, markedRows } from './marks.ts';

export type Searched = 'pools' | 'creators';

/** Part of the format. A full block fits the quarter of a page that SQLite keeps beside a key. */
const BLOCK_ROWS = 480;
/** A character that stands for no row. */
const NEXT_BLOCK = BLOCK_ROWS + 1;
/** In characters. An ending is cut there, or a long word would take room by its square. */
const LONGEST_TERM = 12;
const LONGEST_WHOLE_TERM = 2;

const blockOf = (row: number): number => Math.floor(row / BLOCK_ROWS);
/** From 1, since SQLite takes a zero for the end of a text. */
const characterOf = (row: number): string => String.fromCharCode(1 + (row % BLOCK_ROWS));
/** No word has a space. */
const labelTerm = (label: string): string => ` ${label}`;

function textTerms(text: string): string[] {
  const terms: string[] = [];
  for (const word of new Set(text.match(/\S+/g))) {
    const characters = Array.from(word);
    for (let start = 0; start < characters.length; start++) {
      const ending = characters.slice(start, start + LONGEST_TERM);
      terms.push(ending[0] ?? '', ending.slice(0, LONGEST_WHOLE_TERM).join(''), ending.join(''));
    }
  }
  return terms;
}

type Change = Record<'search' | 'labels' | 'former_search' | 'former_labels', string> & {
  row: number;
};

function termsOf(labels: string, text: string): Set<string> {
  return new Set([...(labels.match(/\S+/g) ?? []).map(labelTerm), ...textTerms(text)]);
}

function indexBlock(db: Database, table: Searched, block: number, changes: Change[]): void {
  const added = new Map<string, string>();
  for (const { row, labels, search, former_labels, former_search } of changes) {
    const isReworded = search !== former_search;
    const former = termsOf(former_labels, isReworded ? former_search : '');
    for (const term of termsOf(labels, isReworded ? search : '')) {
      if (!former.delete(term)) added.set(term, (added.get(term) ?? '') + characterOf(row));
    }
    for (const term of former) {
      db.run(
        `UPDATE ${table}_terms SET members = replace(members, ?, '') WHERE term = ? AND block = ?`,
        [characterOf(row), term, block],
      );
    }
  }
  for (const [term, members] of added) {
    db.run(
      `INSERT INTO ${table}_terms VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET members = members || ?3`,
      [term, block, members],
    );
  }
}

/** Indexes the rows that have changed, in one go, so that a common term is written once. */
export function indexTerms(db: Database): void {
  for (const table of ['pools', 'creators'] as const) {
    const changes = db.all<Change>(
      `SELECT row, labels, search, former_labels, former_search
       FROM unindexed CROSS JOIN ${table} ON ${table}.rowid = row WHERE list = ?`,
      [table],
    );
    for (const [block, ofBlock] of Map.groupBy(changes, ({ row }) => blockOf(row))) {
      indexBlock(db, table, block, ofBlock);
    }
    db.run('DELETE FROM unindexed WHERE list = ?', [table]);
  }
}

/** Read as one run of UTF-8, since making an object and a string of each block takes most of the time. */
function withTerm(db: Database, table: Searched, condition: string, ...terms: string[]): Filter {
  const sql = `SELECT json_group_array(block) AS blocks,
      CAST(coalesce(group_concat(members, char(${NEXT_BLOCK})), '') AS BLOB) AS bytes
    FROM ${table}_terms WHERE ${condition} AND members != ''`;
  return (marks) => {
    const found = db.get<{ blocks: string; bytes: Uint8Array }>(sql, terms);
    const { bytes } = found;
    let at = 0;
    for (const block of JSON.parse(found.blocks) as number[]) {
      while (at < bytes.length) {
        let code = bytes[at++] ?? 0;
        if (code > 0x7f) code = ((code & 0x1f) << 6) | ((bytes[at++] ?? 0) & 0x3f);
        if (code === NEXT_BLOCK) break;
        marks[block * BLOCK_ROWS + code - 1] = 1;
      }
    }
  };
}

/** `sql` gives the rows' ids, as `found`. */
export function foundBy(db: Database, sql: string, values: (string | number)[]): Filter {
  return (marks) => {
    const gathered = `SELECT json_group_array(found) AS ids FROM (${sql})`;
    for (const row of JSON.parse(db.get<{ ids: string }>(gathered, values).ids) as number[]) {
      marks[row] = 1;
    }
  };
}

export function withLabel(db: Database, table: Searched, label: string): Filter {
  return withTerm(db, table, 'term = ?', labelTerm(label));
}

/** From `first` up to `end`, which is left out. */
export function withLabelIn(db: Database, table: Searched, first: string, end: string): Filter {
  return withTerm(db, table, 'term >= ? AND term < ?', labelTerm(first), labelTerm(end));
}

/** The rows whose text has `word` anywhere in it. */
export function withWord(db: Database, table: Searched, word: string): Filter {
  const characters = Array.from(word);
  if (characters.length <= LONGEST_WHOLE_TERM) return withTerm(db, table, 'term = ?', word);
  const start = characters.slice(0, LONGEST_TERM).join('');
  // No character of UTF-8 has the byte ff.
  const withStart = withTerm(db, table, "term >= ?1 AND term < ?1 || x'ff'", start);
  if (start === word) return withStart;
  return (marks) => {
    const candidates = new Uint8Array(marks.length);
    withStart(candidates);
    const sql = `SELECT rowid AS found FROM ${table}
      WHERE rowid IN (SELECT value FROM json_each(?)) AND instr(search, ?)`;
    foundBy(db, sql, [JSON.stringify(markedRows(candidates)), word])(marks);
  };
}
