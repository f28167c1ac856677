// Which posts an account has already been shown in this browser.
import * as v from 'valibot';
import type { KeptFormat } from '#chain/kept/kept.ts';
import type { News } from '#client/posts/requests.ts';

/** The newest post that was on a creator's page at the last visit. */
export type Seen = Pick<News, 'creator' | 'id' | 'createdAt'>;

const MAX_CREATORS = 500;
/** So that a new browser does not announce all that was ever written. */
const NEWS_SECONDS = 14 * 86_400;

/** The latest visit first. */
export const SEEN_POSTS: KeptFormat<Seen[]> = {
  name: 'seen-posts',
  version: 1,
  scope: 'account',
  schema: v.pipe(
    v.array(
      v.object({
        creator: v.pipe(v.string(), v.length(56)),
        id: v.number(),
        createdAt: v.number(),
      }),
    ),
    v.maxLength(MAX_CREATORS),
  ),
  empty: [],
};

export function withSeen(all: Seen[], latest: Seen): Seen[] {
  const others = all.filter(({ creator }) => creator !== latest.creator);
  return [latest, ...others].slice(0, MAX_CREATORS);
}

/** Posts can share a date, and a restored backup gives out old ids again, so either makes it new. */
export function isNew(post: News, all: Seen[], now: bigint): boolean {
  if (post.createdAt < Number(now) - NEWS_SECONDS) return false;
  const seen = all.find(({ creator }) => creator === post.creator);
  return !seen || post.id > seen.id || post.createdAt > seen.createdAt;
}
