//! What callers pass in and get back.

use soroban_sdk::{Address, Vec, contracttype};

#[contracttype]
#[derive(Default)]
pub struct Donations {
    pub total: i128,
    pub available: i128,
    pub count: u32,
}

#[contracttype]
pub struct TokenDonations {
    pub token: Address,
    pub donations: Donations,
}

#[contracttype]
pub struct DonationsPage {
    pub items: Vec<TokenDonations>,
    pub next_cursor: u32,
    pub total_count: u32,
}
