use soroban_sdk::contracterror;

#[contracterror]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// There is no commitment with this id.
    NotFound = 1,
    /// This commitment has already been closed.
    AlreadySettled = 2,
    /// This commitment is still locked, so it cannot be settled yet.
    NotExpired = 3,
    /// Only the commitment's owner, or the role that the action needs, can do this.
    Unauthorized = 4,
    /// The duration, loss limit, penalty or fee-free yield is outside what this type of commitment allows.
    InvalidRules = 5,
    /// The wallet holds less than the amount to commit.
    InsufficientBalance = 6,
    /// The token refused the transfer, so nothing moved.
    TransferFailed = 7,
    /// The amount must be more than zero.
    InvalidAmount = 8,
    /// This token is not listed for new commitments.
    AssetNotFound = 9,
    /// New commitments, allocations and receipts are paused; settling and leaving still work.
    Paused = 20,
    /// Leaving now would cost the penalty after all, so nothing was done.
    PenaltyApplies = 21,
    /// This commitment has reached its unlock date and takes no more allocations.
    Expired = 22,
    /// This vault is not listed.
    VaultNotListed = 23,
    /// This vault was listed after the commitment was made, so its owner never agreed to it.
    VaultListedTooLate = 24,
    /// This vault holds a different token from the commitment.
    VaultAssetMismatch = 25,
    /// This would put more at risk than the owner's loss limit allows.
    LossLimitExceeded = 26,
    /// A commitment can use at most 4 vaults at a time.
    TooManyVaults = 27,
    /// The vault's share price is inflated: the shares would be worth under 99.9% of the deposit.
    SharePriceInflated = 28,
    /// The vault refused or did not answer, so nothing moved.
    VaultFailed = 29,
    /// The vault moved other amounts than it was asked to, so everything was undone.
    VaultMisbehaved = 30,
    /// This commitment has no shares in this vault.
    AllocationNotFound = 31,
    /// This commitment is still active; its vault shares are collected when it closes.
    StillActive = 32,
    /// The yield fee can be at most 20%.
    YieldFeeTooHigh = 33,
    /// The treasury cannot be this contract itself.
    InvalidTreasury = 34,
    /// At most 50 commitments or tokens can be read at a time.
    TooManyItems = 35,
    /// The amount is too large for the contract to count.
    Overflow = 36,
    /// The commitments contract holds less of this token than it owes, so it takes and allocates no more, and pays no fees, until that is made up.
    Shortfall = 37,
    /// This commitment already has a receipt.
    AlreadyMinted = 38,
    /// The receipts contract has not been created, or refused, so no receipt was minted.
    ReceiptsUnavailable = 39,
    /// No receipt can be minted while an upgrade of the receipts contract is pending.
    ReceiptsChanging = 40,
    /// This address could never use the commitment: it is the commitments contract, the receipts contract or the token itself.
    InvalidHolder = 41,
}
