//! Every storage key and stored record.

use common::{packed, packed_record};
use soroban_sdk::{Address, Env, Vec, contracttype};

use crate::types::Donations;

pub use common::storage::*;

#[contracttype]
enum Key {
    // Recipient, then token.
    Donations(Address, Address),
    Tokens(Address),
    Owed(Address),
}

packed!(struct Donations { total, available, count });
packed_record!(Donations);

pub fn donations(env: &Env, recipient: &Address, token: &Address) -> Donations {
    read(env, &Key::Donations(recipient.clone(), token.clone())).unwrap_or_default()
}

pub fn set_donations(env: &Env, recipient: &Address, token: &Address, donations: &Donations) {
    write(
        env,
        &Key::Donations(recipient.clone(), token.clone()),
        donations,
    );
}

/// Every token the recipient was ever tipped in, so that tips stay in view after a delisting.
pub fn tokens(env: &Env, recipient: &Address) -> Vec<Address> {
    read(env, &Key::Tokens(recipient.clone())).unwrap_or_else(|| Vec::new(env))
}

pub fn set_tokens(env: &Env, recipient: &Address, tokens: &Vec<Address>) {
    write(env, &Key::Tokens(recipient.clone()), tokens);
}

pub fn owed(env: &Env, token: &Address) -> i128 {
    read(env, &Key::Owed(token.clone())).unwrap_or(0)
}

pub fn has_books(env: &Env, token: &Address) -> bool {
    has(env, &Key::Owed(token.clone()))
}

/// Cannot overflow: it grows only while the contract's token balance, an `i128`, covers it.
pub fn change_owed(env: &Env, token: &Address, change: i128) {
    write(env, &Key::Owed(token.clone()), &(owed(env, token) + change));
}
