// The contract's limits, repeated here so that forms can refuse before anything is signed.

/** Keys are priced in a token of this many decimals; the constructor refuses any other. */
export const PRICE_DECIMALS = 7;
export const MAX_SUPPLY = 2 ** 32 - 1;
export const MAX_TRADE_FEE_BPS = 10_000;
export const MAX_PROTOCOL_BPS = 5_000;
export const PROFILE_MAX_BYTES = { name: 64, bio: 280, link: 256 } as const;
