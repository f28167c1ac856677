use soroban_sdk::{Address, String, contracttype};

// No key that a trade touches is numbered by anyone but the trader, so trades simulated on the
// same state never fall outside their footprints. That is why a creator has no list of holders.
#[contracttype]
pub enum Key {
    Config,
    Totals,
    CreatorCount,
    CreatorAt(u32),
    Creator(Address),
    Profile(Address),
    Handle(String),
    // Creator, then wallet.
    Holding(Address, Address),
    HoldingCount(Address),
    HoldingAt(Address, u32),
}
