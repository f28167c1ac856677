//! Every storage key and stored record.

use common::sep40::Asset;
use soroban_sdk::{Address, String, Symbol, contracttype, symbol_short};

use crate::types::EpochData;

pub use common::storage::*;

pub const PAIR: Symbol = symbol_short!("pair");

#[contracttype]
pub enum Key {
    Latest,
    Epoch(u32),
    // From the start of a period to its epoch's number.
    Period(u64),
}

#[contracttype]
pub struct Pair {
    pub name: String,
    pub asset: Asset,
    pub base: Asset,
    pub decimals: u32,
    pub relayer: Address,
    pub epoch_interval: u32,
    pub create_time: u64,
    // No new record is dated earlier than this. It moves forward when the interval changes.
    pub open_from: u64,
}

impl Plain for Pair {}
impl Plain for EpochData {}
