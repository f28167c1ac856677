/** Follows the path of a creator's page. */
export const POSTS_HASH = '#posts';
