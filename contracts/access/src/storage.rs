//! Every storage key and stored record.

use soroban_sdk::{Address, Env, Symbol, Vec, contracttype, symbol_short};

use crate::types::{Subject, UpgradeProposal};

pub use common::storage::*;

pub const ADMIN: Symbol = symbol_short!("admin");
pub const UPGRADES: Symbol = symbol_short!("upgrades");
pub const SEALS: Symbol = symbol_short!("seals");
// In the instance, which every page reads anyway, so that an empty list costs no request.
pub const HIDDEN_COUNT: Symbol = symbol_short!("hidden");
// The first ledger of a deployment, where an indexer must begin.
pub const DEPLOY_LEDGER: Symbol = symbol_short!("deployed");

#[contracttype]
pub enum Key {
    Grant(u32, Address),
    Member(u32, u32),
    Count(u32),
    HiddenSlot(Subject),
    HiddenAt(u32),
}

#[contracttype]
pub struct Grant {
    pub since: u64,
    pub slot: u32,
}

impl Plain for Grant {}

#[contracttype]
pub struct Admin {
    pub address: Address,
    pub since: u64,
    pub successor: Option<Address>,
}

impl Plain for Admin {}

#[contracttype]
pub struct Upgrades {
    pub delay: u64,
    pub pending: Vec<UpgradeProposal>,
}

impl Plain for Upgrades {}
impl Plain for Subject {}

pub fn admin(env: &Env) -> Admin {
    instance::require(env, &ADMIN)
}

pub fn upgrades(env: &Env) -> Upgrades {
    instance::require(env, &UPGRADES)
}

pub fn seals(env: &Env) -> Vec<Address> {
    instance::read(env, &SEALS).unwrap_or_else(|| Vec::new(env))
}
