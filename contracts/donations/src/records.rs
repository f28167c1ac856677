use common::storage::{self, Record};
use soroban_sdk::{Address, Env, Vec, contracttype};

#[contracttype]
enum Key {
    // Recipient, then token.
    Donations(Address, Address),
    Tokens(Address),
    Owed(Address),
}

#[contracttype]
#[derive(Default)]
pub struct Donations {
    pub total: i128,
    pub available: i128,
    pub count: u32,
}

impl Record for Donations {}

pub fn donations(env: &Env, recipient: &Address, token: &Address) -> Donations {
    storage::read(env, &Key::Donations(recipient.clone(), token.clone())).unwrap_or_default()
}

pub fn set_donations(env: &Env, recipient: &Address, token: &Address, donations: &Donations) {
    storage::write(
        env,
        &Key::Donations(recipient.clone(), token.clone()),
        donations,
    );
}

/// Every token the recipient was ever tipped in, so that tips stay in view after a delisting.
pub fn tokens(env: &Env, recipient: &Address) -> Vec<Address> {
    storage::read(env, &Key::Tokens(recipient.clone())).unwrap_or_else(|| Vec::new(env))
}

pub fn set_tokens(env: &Env, recipient: &Address, tokens: &Vec<Address>) {
    storage::write(env, &Key::Tokens(recipient.clone()), tokens);
}

pub fn owed(env: &Env, token: &Address) -> i128 {
    storage::read(env, &Key::Owed(token.clone())).unwrap_or(0)
}

pub fn has_books(env: &Env, token: &Address) -> bool {
    storage::has(env, &Key::Owed(token.clone()))
}

/// Cannot overflow: the contract's token balance, itself an `i128`, covers the sum.
pub fn change_owed(env: &Env, token: &Address, change: i128) {
    storage::write(env, &Key::Owed(token.clone()), &(owed(env, token) + change));
}
