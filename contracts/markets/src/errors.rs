use soroban_sdk::contracterror;

// 1 and 61 are reserved.
#[contracterror]
#[derive(Clone, Copy)]
#[allow(clippy::enum_variant_names, reason = "the names are public interface")]
pub enum Error {
    /// This account is not allowed to do that.
    Unauthorized = 10,
    /// Only holders of the pool creator's keys may stake here.
    NotAKeyHolder = 11,
    /// Only someone with a stake in this pool may dispute its outcome.
    NotAParticipant = 12,
    /// There is no pool with that number.
    PoolNotFound = 20,
    /// This pool already has an outcome or was cancelled.
    PoolAlreadyResolved = 21,
    /// This pool has no final outcome yet.
    PoolNotResolved = 22,
    /// No outcome has been proposed for this pool.
    NoProposal = 23,
    /// This pool's outcome is in dispute, and the admin decides it.
    AlreadyDisputed = 24,
    /// This pool is not in dispute.
    NotDisputed = 25,
    /// This pool is already archived.
    AlreadyArchived = 26,
    /// A stake must be more than zero.
    InvalidPredictionAmount = 42,
    /// Staking on this pool has closed.
    PredictionTooLate = 43,
    /// The amount is more than this account holds, or less than this pool's smallest stake.
    InsufficientBalanceOrStakeLimit = 44,
    /// This account has no stake in that pool.
    NoPosition = 45,
    /// This account has already claimed from that pool.
    AlreadyClaimed = 60,
    /// A pool must close within two years, and have its answer or its price within a year after that; a price is read at the start of a feed period.
    InvalidTimestamp = 80,
    /// The time to dispute this outcome has passed.
    DisputeWindowClosed = 81,
    /// An outcome, text, list or setting is outside what pools allow.
    InvalidData = 90,
    /// That token or price feed is not listed, or the feed does not carry that asset.
    InvalidAddressOrToken = 91,
    /// The amount is too large to count.
    ArithmeticError = 110,
    /// The token refused the transfer.
    TokenError = 150,
    /// The pools contract holds less of this token than it owes, so it takes no stakes or bonds and pays no fees until that is made up.
    Shortfall = 151,
    /// The feed has no price for this pool's observation time.
    OracleError = 160,
    /// It is too early to resolve this pool, or it is not resolved that way.
    ResolutionError = 161,
    /// The feed has this pool's price, so the pool must be resolved and cannot be cancelled.
    PriceAvailable = 162,
    /// New stakes and operators' resolutions are paused; claims and refunds still work.
    Paused = 180,
}
