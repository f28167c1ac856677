//! The `access` contract, as the other contracts see it.

use soroban_sdk::{Address, BytesN, Env, Symbol, contractclient, contracttype, symbol_short};

use crate::storage::{self, Plain};

pub mod role {
    pub const ADMIN: u32 = 0;
    pub const OPERATOR: u32 = 1;
    pub const ALLOCATOR: u32 = 2;
    pub const TOKEN: u32 = 3;
    pub const VAULT: u32 = 4;
    pub const FEED: u32 = 5;
}

#[contracttype]
#[derive(Clone)]
pub struct PendingUpgrade {
    pub wasm_hash: BytesN<32>,
    pub ready_at: u64,
}

impl Plain for PendingUpgrade {}

#[contractclient(name = "AccessClient")]
pub trait Access {
    fn has_role(env: Env, user: Address, role: u32) -> bool;
    fn get_role_since(env: Env, user: Address, role: u32) -> Option<u64>;
    fn get_admin(env: Env) -> Address;
    fn get_pending_upgrade(env: Env, contract: Address) -> Option<PendingUpgrade>;
    /// Hands `contract`, which must authorise, its proposal once the delay is over, and deletes it.
    fn take_upgrade(env: Env, contract: Address) -> BytesN<32>;
}

const ACCESS: Symbol = symbol_short!("access");

/// For constructors: the address never changes afterwards.
pub fn set_address(env: &Env, access: &Address) {
    storage::instance::write(env, &ACCESS, access);
}

pub fn address(env: &Env) -> Address {
    storage::instance::require(env, &ACCESS)
}

pub fn client(env: &Env) -> AccessClient<'_> {
    AccessClient::new(env, &address(env))
}

/// Checks no signature, so it also serves for listed tokens, vaults and feeds.
pub fn has_role(env: &Env, user: &Address, role: u32) -> bool {
    client(env).has_role(user, &role)
}

/// Checks both the caller's authorisation and the role.
pub fn require_role<E>(env: &Env, caller: &Address, role: u32, denied: E) -> Result<(), E> {
    caller.require_auth();
    if has_role(env, caller, role) {
        Ok(())
    } else {
        Err(denied)
    }
}

pub fn require_admin<E>(env: &Env, caller: &Address, denied: E) -> Result<(), E> {
    require_role(env, caller, role::ADMIN, denied)
}
