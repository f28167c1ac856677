use soroban_sdk::contracterror;

#[contracterror]
#[derive(Clone, Copy)]
pub enum Error {
    /// Only the admin can do this.
    Unauthorized = 1,
    /// A tip must be above zero.
    InvalidAmount = 2,
    /// This token is not listed for tips.
    TokenNotListed = 3,
    /// Sending tips is paused for now, but withdrawing them still works.
    Paused = 4,
    /// The token refused the transfer.
    TransferFailed = 5,
    /// The tips contract itself cannot receive tips.
    InvalidRecipient = 6,
    /// This recipient already has tips in 50 tokens, so use one of those.
    TooManyTokens = 7,
    /// The tips contract holds less of this token than it owes, so it takes no more until that is made up.
    Shortfall = 8,
}
