// Bearer tokens. The file holds only their hashes, so a copy of it signs nobody in.
import { TOKEN_SECONDS } from '#client/posts/limits.ts';
import type { Database } from '#services/sqlite/database.ts';

export interface Session {
  account: string;
  /** The key that signed in, which must still be able to act for the account at each request. */
  key: string;
}

export const MAX_SESSIONS_PER_ACCOUNT = 20;

async function hashOf(token: string): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(token)));
}

/** Times are in Unix seconds. Past the limit, the account's own oldest session ends. */
export async function openSession(
  db: Database,
  { account, key }: Session,
  now: number,
): Promise<{ token: string; expiresAt: number }> {
  const bytes = crypto.getRandomValues(new Uint8Array(32));
  const token = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const hash = await hashOf(token);
  const expiresAt = now + TOKEN_SECONDS;
  db.transaction(() => {
    db.run('DELETE FROM sessions WHERE expires_at <= ?', [now]);
    db.run('INSERT INTO sessions VALUES (?, ?, ?, ?)', [hash, account, key, expiresAt]);
    db.run(
      `DELETE FROM sessions WHERE rowid IN
         (SELECT rowid FROM sessions WHERE account = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)`,
      [account, MAX_SESSIONS_PER_ACCOUNT],
    );
  });
  return { token, expiresAt };
}

export async function findSession(
  db: Database,
  token: string,
  now: number,
): Promise<Session | undefined> {
  const sql = 'SELECT account, key FROM sessions WHERE token_hash = ? AND expires_at > ?';
  return db.find<Session>(sql, [await hashOf(token), now]);
}

export async function endSession(db: Database, token: string): Promise<void> {
  db.run('DELETE FROM sessions WHERE token_hash = ?', [await hashOf(token)]);
}
