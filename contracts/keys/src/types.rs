//! What callers pass in and get back.

use soroban_sdk::{Address, String, contracttype};

#[contracttype]
#[derive(Clone, Copy)]
pub enum Curve {
    Flat,
    Linear,
    Quadratic,
}

#[contracttype]
#[derive(Clone, Copy)]
pub enum Side {
    Buy,
    Sell,
}

#[contracttype]
#[derive(Clone, Copy)]
pub struct Terms {
    pub curve: Curve,
    pub base_price: i128,
    pub slope: i128,
    pub trade_fee_bps: u32,
}

#[contracttype]
#[derive(Clone, Copy, Default)]
pub struct QuoteResponse {
    pub price: i128,
    pub creator_fee: i128,
    pub protocol_fee: i128,
    pub total_amount: i128,
}

#[contracttype]
#[derive(Clone, Copy)]
pub struct FeeConfig {
    pub creator_bps: u32,
    pub protocol_bps: u32,
}

#[contracttype]
pub struct Config {
    pub token: Address,
    pub key_price: Option<i128>,
    pub curve_slope: i128,
    pub trade_fee_bps: u32,
    pub fee_config: Option<FeeConfig>,
    pub treasury: Option<Address>,
    pub protocol_fee_recipient: Option<Address>,
}

// Kept apart from `Creator`, so that traders do not pay to rewrite a biography.
#[contracttype]
pub struct Profile {
    pub name: String,
    pub bio: String,
    pub link: String,
}

// Running sums over all creators. Every trade and withdrawal rewrites them.
#[contracttype]
#[derive(Default)]
pub struct Totals {
    pub reserves: i128,
    pub unpaid_creator_fees: i128,
    pub unpaid_protocol_fees: i128,
    pub volume: i128,
    pub trade_count: u64,
}
