// The contract's own limits, repeated so that a form can refuse before anything is simulated.

export const HOUR = 3600n;
export const DAY = 24n * HOUR;

export const MAX_QUESTION_BYTES = 256;
export const MAX_URL_BYTES = 512;
export const MAX_RULES_BYTES = 1000;
export const MAX_NOTE_BYTES = 280;
export const MIN_OUTCOMES = 2;
export const MAX_OUTCOMES = 16;
export const MAX_OUTCOME_BYTES = 64;
export const MAX_TAGS = 5;
/** For a category and for each tag. */
export const MAX_LABEL_BYTES = 32;
export const MAX_POOL_DURATION = 730n * DAY;
/** From the close of staking to when the answer is due. */
export const MAX_ANSWER_DELAY = 365n * DAY;
export const MAX_FEE_BPS = 10_000;
export const MAX_CLAIMS = 20;
export const LEADERBOARD_SIZE = 50;

/** How long an operator, the admin or a feed has before anyone may cancel. */
export const CANCEL_GRACE = 7n * DAY;
/** Long enough for a participant in any time zone to wake up to a wrong proposal. */
export const DEFAULT_DISPUTE_WINDOW = 24n * HOUR;
