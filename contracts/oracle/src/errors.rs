use soroban_sdk::contracterror;

#[contracterror]
#[derive(Clone, Copy)]
pub enum Error {
    /// Only the relayer can post prices, and only the admin can change a feed's settings.
    Unauthorized = 1,
    /// This feed has no price from the last two intervals.
    StalePrice = 2,
    /// There is no such price: it was never posted, or is more than 30 days old.
    InexistentEpoch = 3,
    /// A price must be above zero.
    InvalidValue = 4,
    /// This period already has its price, so wait for the next one.
    AlreadyPosted = 5,
    /// The interval was just changed, so prices resume when the next period starts.
    PeriodNotOpen = 6,
    /// The interval must be between 5 seconds and one day.
    InvalidInterval = 7,
    /// A pair needs a name of 1 to 32 bytes and at most 18 decimals.
    InvalidPair = 8,
}
