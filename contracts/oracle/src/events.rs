use common::sep40::Asset;
use soroban_sdk::{Address, String, contractevent};

#[contractevent]
pub struct InitEvent {
    pub access: Address,
    pub relayer: Address,
    pub pair_name: String,
    pub asset: Asset,
    pub base: Asset,
    pub decimals: u32,
    pub epoch_interval: u32,
}

#[contractevent]
pub struct PricePostedEvent {
    pub id: u32,
    pub time: u64,
    pub period_start: u64,
    pub value: i128,
}

#[contractevent]
pub struct IntervalUpdatedEvent {
    pub admin: Address,
    pub epoch_interval: u32,
    pub next_post_at: u64,
}

#[contractevent]
pub struct RelayerUpdatedEvent {
    pub admin: Address,
    pub relayer: Address,
}
