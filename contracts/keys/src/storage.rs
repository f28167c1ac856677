//! Every storage key and stored record.

use common::packing::Rows;
use common::{packed, packed_record};
use soroban_sdk::{Address, Env, String, contracttype};

use crate::types::{Config, Curve, Profile, Terms, Totals};

pub use common::storage::*;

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
    // Holds the wallet's `HoldingList`.
    HoldingCount(Address),
    HoldingAt(Address, u32),
}

#[contracttype]
pub struct Creator {
    pub handle: String,
    pub terms: Terms,
    pub supply: u32,
    pub holder_count: u32,
    pub reserve: i128,
    pub fee_recipient: Address,
    pub unpaid_fees: i128,
    pub earned_fees: i128,
    pub volume: i128,
    pub registered_at: u64,
    pub last_trade_at: u64,
}

// Stored only while `key_count` is above 0.
#[contracttype]
pub struct Holding {
    pub key_count: u32,
    // Paid for the keys still held, fees included. A sale takes its share at the average.
    pub cost: i128,
    // Its place in the wallet's list.
    pub index: u32,
}

/// The creators whose keys a wallet holds. The first stand here, which spares a newcomer the rent
/// of an entry, and each later one has a `HoldingAt`.
pub struct HoldingList {
    pub count: u32,
    pub first: Rows<Address>,
}

impl HoldingList {
    /// Version 1 stored the count alone.
    pub fn of_entries(env: &Env, count: u32) -> Self {
        Self {
            count,
            first: Rows::new(env),
        }
    }
}

impl Plain for Config {}
impl Plain for Profile {}

packed!(
    enum Curve {
        Flat = 0,
        Linear = 1,
        Quadratic = 2,
    }
);
packed!(struct Terms { curve, base_price, slope, trade_fee_bps });
packed!(struct Creator {
    handle, terms, supply, holder_count, reserve, fee_recipient, unpaid_fees, earned_fees, volume,
    registered_at, last_trade_at,
});
packed!(struct Holding { key_count, cost, index });
packed!(struct HoldingList { count, first });
packed!(struct Totals {
    reserves, unpaid_creator_fees, unpaid_protocol_fees, volume, trade_count,
});

packed_record!(Creator);
packed_record!(Holding);
packed_record!(HoldingList, HoldingList::of_entries);
packed_record!(Totals);

impl Totals {
    pub fn load(env: &Env) -> Self {
        load(env, &Key::Totals)
    }

    pub fn save(&self, env: &Env) {
        write(env, &Key::Totals, self);
    }

    /// Cannot overflow: it grows only while the contract's token balance, an `i128`, covers it.
    pub fn owed(&self) -> i128 {
        self.reserves + self.unpaid_creator_fees + self.unpaid_protocol_fees
    }
}
