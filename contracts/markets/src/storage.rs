//! Every storage key and stored record. Sums over several pools count the base token only. They
//! are statistics, so they saturate: no total can make a claim fail.

use soroban_sdk::{Address, Env, String, Vec, contracttype};

use crate::types::{
    Config, Dispute, MarketParams, Participation, Phase, PoolNotes, PoolRules, Proposal,
};

pub use common::storage::*;

#[contracttype]
pub enum Key {
    Config,
    Totals,
    Leaderboard,
    Books(Address),
    Terms(u64),
    State(u64),
    // Apart from the terms and the state, so that no stake or claim loads them.
    Rules(u64),
    Notes(u64),
    Agenda(u32),
    Participation(Address, u64),
    User(Address),
    // A user's or creator's nth, numbered by their own counter so that no two people contend.
    UserPosition(Address, u32),
    CreatorPoolCount(Address),
    CreatorPool(Address, u32),
    Category(String),
    CategoryName(u32),
    CategoryMember(String, Address),
}

#[contracttype]
pub struct Terms {
    pub params: MarketParams,
    pub creator: Option<Address>,
    pub created_at: u64,
    pub fee_bps: u32,
}

#[contracttype]
pub struct State {
    pub phase: Phase,
    pub stakes: Vec<i128>,
    pub pot: i128,
    pub users: u32,
    pub positions: u32,
    pub proposal: Option<Proposal>,
    pub dispute: Option<Dispute>,
    // Means something only once resolved.
    pub outcome: u32,
    pub price: Option<i128>,
    pub fee: i128,
    // The part of the pot not yet paid out or taken as fee.
    pub locked: i128,
    // The winning stake that has not claimed. When it reaches zero, what is still locked is dust.
    pub unclaimed: i128,
    // All that the treasury has had: the fee, the dust and a forfeited bond.
    pub collected: i128,
    pub archived: Option<u64>,
}

#[contracttype]
#[derive(Default)]
pub struct Totals {
    pub pools: u32,
    pub active: u32,
    pub resolved: u32,
    pub categories: u32,
    pub users: u32,
    pub positions: u64,
    pub volume: i128,
    pub locked: i128,
    pub fees: i128,
}

/// One token's accounts. `owed` includes `fees`.
#[contracttype]
#[derive(Default)]
pub struct Books {
    pub owed: i128,
    pub fees: i128,
}

#[contracttype]
#[derive(Default)]
pub struct User {
    pub positions: u32,
    pub unclaimed: u32,
    pub wins: u32,
    pub wagered: i128,
    pub at_stake: i128,
    pub winnings: i128,
    pub active_at: u64,
}

#[contracttype]
#[derive(Default)]
pub struct Category {
    pub pools: u32,
    pub resolved: u32,
    pub users: u32,
    pub volume: i128,
}

/// Points at the `slot`th position of a participation.
#[contracttype]
pub struct PositionRef {
    pub pool_id: u64,
    pub slot: u32,
}

impl Record for Terms {}
impl Record for State {}
impl Record for PoolRules {}
impl Record for PoolNotes {}
impl Record for Config {}
impl Record for Totals {}
impl Record for Books {}
impl Record for User {}
impl Record for Category {}
impl Record for Participation {}
impl Record for PositionRef {}

pub fn config(env: &Env) -> Config {
    instance::require(env, &Key::Config)
}

pub fn totals(env: &Env) -> Totals {
    load(env, &Key::Totals)
}

pub fn user(env: &Env, user: &Address) -> User {
    load(env, &Key::User(user.clone()))
}

pub fn participation(env: &Env, user: &Address, pool_id: u64) -> Participation {
    read(env, &Key::Participation(user.clone(), pool_id)).unwrap_or_else(|| Participation {
        positions: Vec::new(env),
        claimed: false,
    })
}

#[inline(never)]
pub fn add(total: &mut i128, amount: i128) {
    *total = total.saturating_add(amount);
}
