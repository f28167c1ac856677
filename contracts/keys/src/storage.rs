//! Every storage key and stored record.

use soroban_sdk::{Address, Env, String, contracttype};

use crate::types::{Config, Profile, Terms, Totals};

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

impl Record for Config {}
impl Record for Creator {}
impl Record for Profile {}
impl Record for Holding {}
impl Record for Totals {}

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
