//! The settings, and what is owed in each token.

use soroban_sdk::{Address, Env, contractimpl};

use crate::storage::{self, Books, Key};
use crate::types::Config;
use crate::{Markets, MarketsArgs, MarketsClient};

#[contractimpl]
impl Markets {
    pub fn get_config(env: &Env) -> Config {
        storage::config(env)
    }

    /// Stakes, payouts, bonds and fees that the contract must be able to pay.
    pub fn get_owed(env: &Env, token: Address) -> i128 {
        storage::load::<Books>(env, &Key::Books(token)).owed
    }

    pub fn get_accrued_fees(env: &Env, token: Address) -> i128 {
        storage::load::<Books>(env, &Key::Books(token)).fees
    }
}
