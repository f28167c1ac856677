import type { Post, PostPage } from '#client/posts/requests.ts';
import type { Database } from '#services/sqlite/database.ts';

interface Row {
  id: number;
  createdAt: number;
  minKeys: number;
  editedAt: number | null;
  text: string | null;
}

const LOCKED = 'id, created_at AS createdAt, min_keys AS minKeys';
const OPEN = `${LOCKED}, edited_at AS editedAt, text`;

function toPost({ text, editedAt, ...locked }: Row): Post {
  return text === null ? locked : { ...locked, text, editedAt: editedAt ?? undefined };
}

export function countPosts(db: Database, creator: string): number {
  const sql = 'SELECT count(*) AS count FROM posts WHERE creator = ?';
  return db.get<{ count: number }>(sql, [creator]).count;
}

interface PageQuery {
  creator: string;
  /** The reader's. The text of a post that takes more never leaves the database. */
  keysHeld: number;
  before?: number;
  limit: number;
}

export function readPage(db: Database, query: PageQuery): PostPage {
  const { creator, keysHeld, before = Number.MAX_SAFE_INTEGER, limit } = query;
  const rows = db.all<Row>(
    `SELECT ${LOCKED}, edited_at AS editedAt, CASE WHEN min_keys <= ? THEN text END AS text
     FROM posts WHERE creator = ? AND id < ? ORDER BY id DESC LIMIT ?`,
    [keysHeld, creator, before, limit + 1],
  );
  const items = rows.slice(0, limit).map(toPost);
  const next = rows.length > limit ? items.at(-1)?.id : undefined;
  return { items, total: countPosts(db, creator), next };
}

export function findRequested(
  db: Database,
  creator: string,
  requestKey?: string,
): Post | undefined {
  const sql = `SELECT ${OPEN} FROM posts WHERE creator = ? AND request_key = ?`;
  const row = db.find<Row>(sql, [creator, requestKey]);
  return row && toPost(row);
}

export interface Writing {
  creator: string;
  text: string;
  /** Left out, it is 1 for a new post, and stays as it was in an edit. */
  minKeys?: number;
  /** Unix seconds. */
  time: number;
}

export function addPost(db: Database, writing: Writing, requestKey?: string): Post {
  const { creator, text, minKeys = 1, time } = writing;
  const id = db.run(
    'INSERT INTO posts (creator, created_at, min_keys, request_key, text) VALUES (?, ?, ?, ?, ?)',
    [creator, time, minKeys, requestKey, text],
  );
  return { id, createdAt: time, minKeys, text };
}

/** Undefined when `creator` has no such post. */
export function changePost(db: Database, id: number, writing: Writing): Post | undefined {
  const { creator, text, minKeys, time } = writing;
  db.run(
    `UPDATE posts SET text = ?, min_keys = coalesce(?, min_keys), edited_at = ?
     WHERE id = ? AND creator = ?`,
    [text, minKeys, time, id, creator],
  );
  const row = db.find<Row>(`SELECT ${OPEN} FROM posts WHERE id = ? AND creator = ?`, [id, creator]);
  return row && toPost(row);
}

/** Says whether `creator` had such a post. */
export function removePost(db: Database, id: number, creator: string): boolean {
  const post = 'FROM posts WHERE id = ? AND creator = ?';
  if (!db.find(`SELECT 1 ${post}`, [id, creator])) return false;
  db.run(`DELETE ${post}`, [id, creator]);
  return true;
}

export function countAll(db: Database): { posts: number; creators: number } {
  return db.get('SELECT count(*) AS posts, count(DISTINCT creator) AS creators FROM posts');
}
