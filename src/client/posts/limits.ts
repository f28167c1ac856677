// What the posts service and its clients agree on.
import { containsSecretKey } from '../input/address.ts';
import { type Parsed, refuse } from '../input/parsed.ts';
import { parseText } from '../input/text.ts';

export const MAX_POST_BYTES = 4000;
export const MAX_POSTS_PER_CREATOR = 1000;
export const DEFAULT_POSTS_PER_PAGE = 20;
export const MAX_POSTS_PER_PAGE = 50;
export const MAX_CREATORS_IN_NEWS = 50;
export const NEWS_PER_CREATOR = 10;
export const CHALLENGE_SECONDS = 5 * 60;
export const TOKEN_SECONDS = 24 * 3600;

/** No refusal repeats any of the text. */
export function parsePost(typed: string): Parsed<string> {
  if (containsSecretKey(typed))
    return refuse('The post seems to hold a secret key. Remove it: others will read this.');
  // SQLite's own tools take it for the end of the text.
  if (typed.includes('\0')) return refuse('A post cannot hold the character NUL.');
  return parseText(typed, { name: 'post', maxBytes: MAX_POST_BYTES });
}
