import type { Config } from '#client/config.ts';
import type { Database } from '#services/sqlite/database.ts';
import { type Format, openVersioned } from '#services/sqlite/versioned.ts';

// SQLite zeroes a row that is deleted, but not the copies left behind when it moved rows between
// pages. A page of `padding` pushes `text` on to pages of its own, which never move.
const version1 = `
CREATE TABLE deployment (id INTEGER PRIMARY KEY CHECK (id = 1), network TEXT NOT NULL, keys TEXT NOT NULL) STRICT;

CREATE TABLE posts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  creator TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  edited_at INTEGER,
  min_keys INTEGER NOT NULL,
  request_key TEXT,
  padding BLOB NOT NULL DEFAULT (zeroblob(4096)),
  text TEXT NOT NULL
) STRICT;
CREATE INDEX posts_by_creator ON posts (creator, id);
CREATE UNIQUE INDEX posts_by_request ON posts (creator, request_key) WHERE request_key IS NOT NULL;

CREATE TABLE sessions (
  token_hash BLOB NOT NULL UNIQUE,
  account TEXT NOT NULL,
  key TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX sessions_by_account ON sessions (account);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
`;

/** The id is "CVPS". */
export const format: Format = { applicationId: 0x43_56_50_53, migrations: [version1] };

/** Opens or creates the posts of the deployment in `config`. `:memory:` keeps nothing. */
export function openPosts(file: string, { networkPassphrase, contracts }: Config): Database {
  const deployment = [networkPassphrase, contracts.keys];
  // Otherwise the keys of one contract would open what was written for the holders of another.
  const db = openVersioned(file, format, (found) => {
    if (found.find('SELECT 1 FROM deployment WHERE network != ? OR keys != ?', deployment))
      throw new Error('it holds the posts of another deployment');
  });
  // Posts cannot be rebuilt, so each commit waits for the disk. A write-ahead log would keep the
  // text of deleted ones.
  db.exec('PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON');
  db.run('INSERT OR IGNORE INTO deployment VALUES (1, ?, ?)', deployment);
  return db;
}
