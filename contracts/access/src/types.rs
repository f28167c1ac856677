//! What callers pass in and get back.

use soroban_sdk::{Address, BytesN, Vec, contracttype};

#[contracttype]
pub struct Governance {
    pub admin: Address,
    pub pending_admin: Option<Address>,
    pub upgrade_delay: u64,
    pub pending_upgrades: Vec<UpgradeProposal>,
}

#[contracttype]
#[derive(Clone)]
pub struct UpgradeProposal {
    pub contract: Address,
    pub wasm_hash: BytesN<32>,
    pub ready_at: u64,
}

#[contracttype]
pub struct MemberPage {
    pub items: Vec<Address>,
    pub next_cursor: u32,
    pub total_count: u32,
}

/// What an operator can hide.
#[contracttype]
#[derive(Clone)]
pub enum Subject {
    Pool(u64),
    Creator(Address),
}

#[contracttype]
pub struct SubjectPage {
    pub items: Vec<Subject>,
    pub next_cursor: u32,
    pub total_count: u32,
}
