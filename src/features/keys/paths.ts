/** No handle has a hyphen, so this can never hide a creator's page. */
export const LAUNCH_PATH = '/creators/launch-keys';

export const creatorPath = (handle: string): string => `/creators/${encodeURIComponent(handle)}`;
export const managePath = (handle: string): string => `${creatorPath(handle)}/manage`;

/** The account's tips, on the page that shows its holdings. */
export const TIPS_HASH = '#tips';
