//! What creators, stakers, operators and anyone else do.

use common::access::{self, role};
use soroban_sdk::{Address, Env, String, Vec, contractimpl};

use crate::errors::Error;
use crate::market::Market;
use crate::types::{MarketParams, PoolRules};
use crate::{
    Markets, MarketsArgs, MarketsClient, cancelling, claiming, creating, disputing, fees, notes,
    resolving, rules, staking,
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

    /// As `create_market`, with up to 1,000 bytes on what decides the question, and its date.
    pub fn create_market_with_rules(
        env: &Env,
        creator: Address,
        params: MarketParams,
        rules: PoolRules,
    ) -> Result<u64, Error> {
        let end_time = params.end_time;
        let pool_id = Self::create_market(env, creator, params)?;
        rules::set(env, pool_id, end_time, rules)?;
        Ok(pool_id)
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

    /// As `resolve_pool`, with a reason of up to 280 bytes.
    pub fn resolve_pool_with_note(
        env: &Env,
        operator: Address,
        pool_id: u64,
        outcome: u32,
        note: String,
    ) -> Result<(), Error> {
        Self::resolve_pool(env, operator.clone(), pool_id, outcome)?;
        notes::add_to_proposal(env, pool_id, operator, note)
    }

    pub fn resolve_by_oracle(env: &Env, pool_id: u64) -> Result<(), Error> {
        resolving::read_price(env, pool_id)
    }

    /// Takes a bond of 1% of the pot, rounded up.
    pub fn dispute_outcome(env: &Env, user: Address, pool_id: u64) -> Result<(), Error> {
        user.require_auth();
        disputing::dispute(env, user, pool_id)
    }

    /// As `dispute_outcome`, with a reason of up to 280 bytes.
    pub fn dispute_outcome_with_note(
        env: &Env,
        user: Address,
        pool_id: u64,
        note: String,
    ) -> Result<(), Error> {
        Self::dispute_outcome(env, user.clone(), pool_id)?;
        notes::add_to_dispute(env, pool_id, user, note)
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
