//! What callers pass in and get back. A struct that only one read returns stands beside it.

use common::sep40::Asset;
use soroban_sdk::{Address, String, Vec, contracttype};

#[contracttype]
#[derive(Clone)]
pub struct PriceRule {
    pub feed: Address,
    pub asset: Asset,
    /// In the feed's own decimals.
    pub threshold: i128,
    pub observe_at: u64,
}

#[contracttype]
#[derive(Clone)]
pub enum Resolver {
    Operator,
    Price(PriceRule),
}

#[contracttype]
#[derive(Clone)]
pub struct MarketParams {
    pub end_time: u64,
    pub token: Address,
    pub description: String,
    pub metadata_url: String,
    pub outcomes: Vec<String>,
    pub category: String,
    pub tags: Vec<String>,
    pub min_stake: i128,
    pub dispute_window: u64,
    pub holders_only: bool,
    pub resolver: Resolver,
}

#[contracttype]
pub struct PoolRules {
    /// What decides the question, in the creator's words.
    pub text: String,
    /// When the answer will be known. An operator has 7 days from then.
    pub answer_by: u64,
}

/// Empty where none was given.
#[contracttype]
pub struct PoolNotes {
    pub proposal: String,
    pub dispute: String,
}

#[contracttype]
#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Open,
    Proposed,
    Disputed,
    Resolved,
    Cancelled,
}

#[contracttype]
#[derive(Clone, Copy, PartialEq)]
pub enum MarketStatus {
    Active,
    Ended,
    Disputed,
    Resolved,
    Cancelled,
    Closed,
}

#[contracttype]
#[derive(Clone)]
pub struct Proposal {
    pub operator: Address,
    pub outcome: u32,
    /// Disputes are taken until just before this time.
    pub final_at: u64,
}

#[contracttype]
#[derive(Clone)]
pub struct Dispute {
    pub user: Address,
    pub bond: i128,
    pub disputed_at: u64,
    pub forfeited: bool,
}

#[contracttype]
#[derive(Clone, Copy)]
pub enum Task {
    Resolve,
    ReadPrice,
    Finalize,
    Decide,
}

#[contracttype]
#[derive(Clone)]
pub struct Position {
    pub outcome: u32,
    pub amount: i128,
    pub staked_at: u64,
}

/// One user's part in one pool.
#[contracttype]
#[derive(Clone)]
pub struct Participation {
    pub positions: Vec<Position>,
    pub claimed: bool,
}

#[contracttype]
pub struct Config {
    pub fee_bps: u32,
    pub treasury: Address,
    pub access_control: Address,
    pub base_token: Address,
    pub keys: Address,
}
