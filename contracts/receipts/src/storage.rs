//! Every storage key but OpenZeppelin's, which hold the holders, balances and approvals.

use common::storage::{has, instance, keep_alive, read, write};
use soroban_sdk::{Address, Env, String, contracttype, panic_with_error};
use stellar_tokens::non_fungible::{Base, NFTStorageKey, NonFungibleTokenError};

#[contracttype]
enum Key {
    Commitments,
    Commitment(u32),
}

pub fn commitments(env: &Env) -> Address {
    instance::require(env, &Key::Commitments)
}

pub fn set_commitments(env: &Env, commitments: &Address) {
    instance::write(env, &Key::Commitments, commitments);
}

pub fn is_taken(env: &Env, token_id: u32) -> bool {
    has(env, &Key::Commitment(token_id))
}

pub fn commitment_id(env: &Env, token_id: u32) -> String {
    read(env, &Key::Commitment(token_id)).unwrap_or_else(|| no_such_token(env))
}

pub fn set_commitment_id(env: &Env, token_id: u32, commitment_id: &String) {
    write(env, &Key::Commitment(token_id), commitment_id);
}

/// OpenZeppelin extends an entry when it reads it, but not when it writes it.
pub fn keep_holding_alive(env: &Env, token_id: u32) {
    keep_alive(env, &NFTStorageKey::Owner(token_id));
    keep_alive(env, &NFTStorageKey::Balance(Base::owner_of(env, token_id)));
}

pub fn no_such_token(env: &Env) -> ! {
    panic_with_error!(env, NonFungibleTokenError::NonExistentToken)
}
