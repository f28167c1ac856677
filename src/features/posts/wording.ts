import { countOf } from '#client/count-of.ts';
import type { Post } from '#client/posts/requests.ts';

/** What it takes to open `posts`, such as "1 to 10 keys". */
export function keysToOpen(posts: Post[]): string {
  const needed = posts.map(({ minKeys }) => minKeys);
  const [fewest, most] = [Math.min(...needed), Math.max(...needed)];
  return `${fewest === most ? '' : `${fewest.toLocaleString()} to `}${countOf(most, 'key')}`;
}

/** Why a post is locked, and what would open it. */
export function describeLock(minKeys: number, keysHeld: number, isSignedIn: boolean): string {
  if (keysHeld >= minKeys) return isSignedIn ? 'Opening…' : 'Sign in to read this.';
  const takes = `Hold ${countOf(minKeys, 'key')} to read this.`;
  return keysHeld > 0 ? `${takes} You hold ${keysHeld.toLocaleString()}.` : takes;
}
