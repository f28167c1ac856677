//! Running sums over all creators. Every trade and withdrawal rewrites them.

use common::storage::{self, Record};
use soroban_sdk::{Env, contracttype};

use crate::storage_key::Key;

#[contracttype]
#[derive(Default)]
pub struct Totals {
    pub reserves: i128,
    pub unpaid_creator_fees: i128,
    pub unpaid_protocol_fees: i128,
    pub volume: i128,
    pub trade_count: u64,
}

impl Record for Totals {}

impl Totals {
    pub fn load(env: &Env) -> Self {
        storage::read(env, &Key::Totals).unwrap_or_default()
    }

    pub fn save(&self, env: &Env) {
        storage::write(env, &Key::Totals, self);
    }

    /// Cannot overflow: the contract's token balance, itself an `i128`, covers it.
    pub fn owed(&self) -> i128 {
        self.reserves + self.unpaid_creator_fees + self.unpaid_protocol_fees
    }
}
