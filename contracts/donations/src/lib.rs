//! Tips to any address in any listed token, free of fees. They wait here until withdrawn, so a
//! recipient needs no trustline, or even an account, to be tipped.
#![no_std]

mod errors;
mod events;
mod records;
mod tips;

use common::{access, paging, pause, upgrade};
use soroban_sdk::{Address, Env, Vec, contract, contractimpl, contracttype};

use crate::{errors::Error, events::InitEvent, records::Donations};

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

#[contract]
pub struct DonationsContract;

#[contractimpl]
impl DonationsContract {
    pub fn __constructor(env: Env, access: Address) {
        access::set_address(&env, &access);
        InitEvent { access }.publish(&env);
    }

    pub fn donate(
        env: Env,
        donor: Address,
        recipient: Address,
        token: Address,
        amount: i128,
    ) -> Result<(), Error> {
        donor.require_auth();
        tips::donate(&env, donor, recipient, token, amount)
    }

    /// Pays the recipient all that is available, in a delisted token too.
    pub fn withdraw(env: Env, recipient: Address, token: Address) -> Result<i128, Error> {
        recipient.require_auth();
        tips::withdraw(&env, recipient, token)
    }

    pub fn get_donations(env: Env, recipient: Address, token: Address) -> Donations {
        records::donations(&env, &recipient, &token)
    }

    /// One item for each token the recipient was ever tipped in.
    pub fn get_recipient_donations(
        env: Env,
        recipient: Address,
        cursor: u32,
        limit: u32,
    ) -> DonationsPage {
        let tokens = records::tokens(&env, &recipient);
        let positions = paging::page(cursor, limit, tokens.len());
        let mut items = Vec::new(&env);
        for token in positions
            .clone()
            .filter_map(|position| tokens.get(position))
        {
            items.push_back(TokenDonations {
                donations: records::donations(&env, &recipient, &token),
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
    pub fn get_owed(env: Env, token: Address) -> i128 {
        records::owed(&env, &token)
    }

    /// Stops new tips, and nothing else.
    pub fn pause(env: Env, admin: Address) -> Result<(), Error> {
        pause::pause(&env, admin, Error::Unauthorized)
    }

    pub fn unpause(env: Env, admin: Address) -> Result<(), Error> {
        pause::unpause(&env, admin, Error::Unauthorized)
    }

    pub fn is_paused(env: Env) -> bool {
        pause::is_paused(&env)
    }

    pub fn upgrade(env: Env) {
        upgrade::upgrade(&env);
    }

    pub fn version() -> u32 {
        upgrade::VERSION
    }
}
