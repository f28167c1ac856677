use soroban_sdk::contracterror;

// Numbered from 200, clear of every other contract's, since they surface through those contracts.
#[contracterror]
#[derive(Clone, Copy)]
pub enum Error {
    /// Only the admin can do this.
    Unauthorized = 200,
    /// There is no such role.
    UnknownRole = 201,
    /// The admin role moves only by a handover that the new admin accepts.
    AdminByHandoverOnly = 202,
    /// This address does not hold that role.
    RoleNotHeld = 203,
    /// No admin handover is waiting for this address.
    NoHandover = 204,
    /// No upgrade is proposed for this contract.
    NoPendingUpgrade = 205,
    /// The notice period of this upgrade has not ended yet.
    UpgradeTooEarly = 206,
    /// At most 16 upgrades can be pending at once.
    TooManyUpgrades = 207,
    /// The upgrade delay must be at most a year, and on mainnet at least 48 hours.
    InvalidUpgradeDelay = 208,
    /// This contract is sealed, so it can never be upgraded.
    Sealed = 209,
    /// At most 64 contracts can be sealed.
    TooManySeals = 210,
    /// Only an operator can hide or show a pool or a creator.
    NotAnOperator = 211,
}
