//! What callers pass in and get back.

use common::sep40::{Asset, PriceData};
use soroban_sdk::{Address, String, contracttype};

#[contracttype]
pub struct EpochData {
    pub id: u32,
    /// When it was posted.
    pub time: u64,
    pub value: i128,
    pub period_start: u64,
}

#[contracttype]
pub struct PairInfo {
    pub pair_name: String,
    pub relayer: Address,
    pub epoch_interval: u32,
    pub create_time: u64,
    pub last_epoch: u32,
    /// Both are 0 until the first price.
    pub last_value: i128,
    pub last_time: u64,
    /// Not in the future while the current period awaits its price.
    pub next_post_at: u64,
    pub asset: Asset,
    pub base: Asset,
    pub decimals: u32,
}

impl From<EpochData> for PriceData {
    fn from(epoch: EpochData) -> Self {
        Self {
            price: epoch.value,
            timestamp: epoch.period_start,
        }
    }
}
