//! What decides a pool, and what was said about its outcome.

use common::paging::MAX_PAGE_SIZE;
use soroban_sdk::{Env, Vec, contractimpl};

use crate::errors::Error;
use crate::market::Market;
use crate::types::{PoolNotes, PoolRules};
use crate::{Markets, MarketsArgs, MarketsClient, notes, rules};

#[contractimpl]
impl Markets {
    /// An empty text and `end_time` for a pool that was made without rules.
    pub fn get_pool_rules(env: &Env, pool_id: u64) -> Result<PoolRules, Error> {
        Ok(rules::of(env, &Market::load(env, pool_id)?))
    }

    /// The `answer_by` of up to 50 pools.
    pub fn get_answer_times(env: &Env, pool_ids: Vec<u64>) -> Result<Vec<u64>, Error> {
        if pool_ids.len() > MAX_PAGE_SIZE {
            return Err(Error::InvalidData);
        }
        let mut times = Vec::new(env);
        for pool_id in pool_ids {
            times.push_back(Self::get_pool_rules(env, pool_id)?.answer_by);
        }
        Ok(times)
    }

    pub fn get_pool_notes(env: &Env, pool_id: u64) -> Result<PoolNotes, Error> {
        Ok(notes::of(env, Market::load(env, pool_id)?.id))
    }
}
