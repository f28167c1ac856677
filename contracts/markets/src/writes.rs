//! What creators, stakers, operators and anyone else do.

use common::access::{self, role};
use soroban_sdk::{Address, Env, String, Vec, contractimpl};

use crate::errors::Error;
use crate::market::Market;
use crate::types::MarketParams;
use crate::{
    Markets, MarketsArgs, MarketsClient, cancelling, claiming, creating, disputing, fees,
    resolving, staking,
};

#[contractimpl]
impl Markets {
    /// A No (0) or Yes (1) pool that an operator resolves, with no dispute window.
    pub fn create_pool(
        env: &Env,
        end_time: u64,
        token: Address,
        description: String,
        metadata_url: String,
    ) -> Result<u64, Error> {
        creating::create_plain(env, end_time, token, description, metadata_url)
    }

    pub fn create_market(env: &Env, creator: Address, params: MarketParams) -> Result<u64, Error> {
        creator.require_auth();
        creating::create(env, Some(creator), params)
    }

    pub fn place_prediction(
        env: &Env,
        user: Address,
        pool_id: u64,
        amount: i128,
        outcome: u32,
    ) -> Result<(), Error> {
        user.require_auth();
        staking::stake(env, user, pool_id, amount, outcome)
    }

    /// Final at once without a dispute window; otherwise a proposal.
    pub fn resolve_pool(
        env: &Env,
        operator: Address,
        pool_id: u64,
        outcome: u32,
    ) -> Result<(), Error> {
        access::require_role(env, &operator, role::OPERATOR, Error::Unauthorized)?;
        resolving::propose(env, operator, pool_id, outcome)
    }

    pub fn resolve_by_oracle(env: &Env, pool_id: u64) -> Result<(), Error> {
        resolving::read_price(env, pool_id)
    }

    /// Takes a bond of 1% of the pot, rounded up.
    pub fn dispute_outcome(env: &Env, user: Address, pool_id: u64) -> Result<(), Error> {
        user.require_auth();
        disputing::dispute(env, user, pool_id)
    }

    pub fn finalize_pool(env: &Env, pool_id: u64) -> Result<(), Error> {
        resolving::finalize(env, &mut Market::load(env, pool_id)?)
    }

    pub fn cancel_pool(env: &Env, caller: Address, pool_id: u64) -> Result<(), Error> {
        caller.require_auth();
        cancelling::cancel(env, caller, pool_id)
    }

    /// Pays winnings or a refund, and a dispute bond that is due back.
    pub fn claim_winnings(env: &Env, user: Address, pool_id: u64) -> Result<i128, Error> {
        user.require_auth();
        claiming::claim(env, user, pool_id)
    }

    /// All or nothing, for 1 to 20 pools. Returns each pool's amount.
    pub fn claim_many(env: &Env, user: Address, pool_ids: Vec<u64>) -> Result<Vec<i128>, Error> {
        user.require_auth();
        claiming::claim_many(env, user, pool_ids)
    }

    /// Open to anyone; pays the treasury.
    pub fn withdraw_fees(env: &Env, token: Address) -> Result<i128, Error> {
        fees::withdraw(env, token)
    }
}
