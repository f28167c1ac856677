use common::paging;
use soroban_sdk::{Address, Env, Vec, contractimpl};

use crate::types::{Donations, DonationsPage, TokenDonations};
use crate::{DonationsContract, DonationsContractArgs, DonationsContractClient, storage};

#[contractimpl]
impl DonationsContract {
    pub fn get_donations(env: &Env, recipient: Address, token: Address) -> Donations {
        storage::donations(env, &recipient, &token)
    }

    /// One item for each token the recipient was ever tipped in.
    pub fn get_recipient_donations(
        env: &Env,
        recipient: Address,
        cursor: u32,
        limit: u32,
    ) -> DonationsPage {
        let tokens = storage::tokens(env, &recipient);
        let positions = paging::page(cursor, limit, tokens.len());
        let mut items = Vec::new(env);
        for token in positions
            .clone()
            .filter_map(|position| tokens.get(position))
        {
            items.push_back(TokenDonations {
                donations: storage::donations(env, &recipient, &token),
                token,
            });
        }
        DonationsPage {
            items,
            next_cursor: positions.end,
            total_count: tokens.len(),
        }
    }

    /// All tips in this token that await withdrawal.
    pub fn get_owed(env: &Env, token: Address) -> i128 {
        storage::owed(env, &token)
    }
}
