use soroban_sdk::contracterror;

#[contracterror]
#[derive(Clone, Copy)]
pub enum Error {
    /// This account has already launched its keys.
    AlreadyRegistered = 1,
    /// This account has not launched any keys.
    NotRegistered = 2,
    /// The amount is too large to calculate, so try fewer keys.
    Overflow = 3,
    /// Keys cannot be traded until the admin sets a starting price.
    KeyPriceNotSet = 5,
    /// Quantities and prices must be above zero, and no amount may be negative.
    NotPositiveAmount = 6,
    /// Keys cannot be traded until the admin sets how fees are split.
    FeeConfigNotSet = 7,
    /// A fee cannot exceed 100%, and its two shares must add up to 100%.
    InvalidFeeConfig = 8,
    /// You do not hold that many of these keys.
    InsufficientBalance = 9,
    /// There are fewer keys in circulation than this sale needs.
    SellUnderflow = 10,
    /// The protocol cannot take more than half of the fee.
    ProtocolFeeExceedsCap = 11,
    /// A handle needs at least 3 characters.
    HandleTooShort = 12,
    /// A handle can have at most 32 characters.
    HandleTooLong = 13,
    /// A handle can only use lower-case letters, digits and underscores.
    InvalidHandleCharacter = 14,
    /// Another creator already has this handle.
    HandleTaken = 15,
    /// The price moved past your slippage limit, so no keys were traded.
    SlippageExceeded = 16,
    /// Buying keys is paused for now, but selling and withdrawing still work.
    ProtocolPaused = 17,
    /// Only the admin can do this.
    Unauthorized = 18,
    /// The token refused the transfer.
    TransferFailed = 19,
    /// A name can take 64 bytes, a bio 280 and a link 256.
    ProfileTooLong = 20,
    /// The keys contract itself cannot receive fees.
    InvalidRecipient = 21,
    /// Protocol fees cannot be withdrawn until the admin sets a treasury or a recipient.
    RecipientNotSet = 22,
    /// Keys must be priced in a token with 7 decimals.
    InvalidToken = 23,
    /// The keys contract holds less than it owes, so it sells no keys and pays no fees until that is made up.
    Shortfall = 24,
}
