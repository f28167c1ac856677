//! Storage keys, and the records that span pools. Sums over several pools count the base token
//! only. They are statistics, so they saturate: no total can make a claim fail.

use common::storage::{self, Record};
use soroban_sdk::{Address, Env, String, Vec, contracttype};

#[contracttype]
pub enum Key {
    Config,
    Totals,
    Leaderboard,
    Books(Address),
    Terms(u64),
    State(u64),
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
pub struct Config {
    pub fee_bps: u32,
    pub treasury: Address,
    pub access_control: Address,
    pub base_token: Address,
    pub keys: Address,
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

/// Points at the `slot`th position of a participation.
#[contracttype]
pub struct PositionRef {
    pub pool_id: u64,
    pub slot: u32,
}

impl Record for Config {}
impl Record for Totals {}
impl Record for Books {}
impl Record for User {}
impl Record for Category {}
impl Record for Participation {}
impl Record for PositionRef {}

pub fn config(env: &Env) -> Config {
    storage::instance::require(env, &Key::Config)
}

pub fn load<R: Record + Default>(env: &Env, key: &Key) -> R {
    storage::read(env, key).unwrap_or_default()
}

/// Writes even when `change` alters nothing, which keeps the entry's mode the same in any state.
pub fn update<R: Record + Default>(env: &Env, key: &Key, change: impl FnOnce(&mut R)) {
    let mut record = load(env, key);
    change(&mut record);
    storage::write(env, key, &record);
}

pub fn totals(env: &Env) -> Totals {
    load(env, &Key::Totals)
}

pub fn user(env: &Env, user: &Address) -> User {
    load(env, &Key::User(user.clone()))
}

pub fn participation(env: &Env, user: &Address, pool_id: u64) -> Participation {
    storage::read(env, &Key::Participation(user.clone(), pool_id)).unwrap_or_else(|| {
        Participation {
            positions: Vec::new(env),
            claimed: false,
        }
    })
}

#[inline(never)]
pub fn add(total: &mut i128, amount: i128) {
    *total = total.saturating_add(amount);
}
