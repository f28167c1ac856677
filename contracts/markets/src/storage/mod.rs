//! Every storage key and stored record.

mod leaderboard;
mod pools;
mod totals;
mod users;

use soroban_sdk::{Address, Env, String, contracttype};

use crate::types::Config;

pub use common::storage::*;
pub use leaderboard::*;
pub use pools::*;
pub use totals::*;
pub use users::*;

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
    UserSheet(Address, u32),
    CreatorPoolCount(Address),
    CreatorPool(Address, u32),
    Category(String),
    CategoryName(u32),
    CategoryMember(String, Address),
}

impl Plain for Config {}

pub fn config(env: &Env) -> Config {
    instance::require(env, &Key::Config)
}
