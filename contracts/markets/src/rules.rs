//! What decides a pool's question, and by when. Like the terms, they are fixed at creation.

use soroban_sdk::{Env, String};

use crate::errors::Error;
use crate::events::PoolRulesEvent;
use crate::market::Market;
use crate::storage::{self, Key};
use crate::terms::YEAR;
use crate::types::PoolRules;

const MAX_TEXT_BYTES: u32 = 1_000;

pub fn set(env: &Env, pool_id: u64, end_time: u64, rules: PoolRules) -> Result<(), Error> {
    if rules.text.len() > MAX_TEXT_BYTES {
        return Err(Error::InvalidData);
    }
    if !(end_time..=end_time + YEAR).contains(&rules.answer_by) {
        return Err(Error::InvalidTimestamp);
    }
    storage::write(env, &Key::Rules(pool_id), &rules);
    PoolRulesEvent {
        pool_id,
        text: rules.text,
        answer_by: rules.answer_by,
    }
    .publish(env);
    Ok(())
}

/// A pool made without rules is to be answered when staking closes.
pub fn of(env: &Env, market: &Market) -> PoolRules {
    storage::read(env, &Key::Rules(market.id)).unwrap_or_else(|| PoolRules {
        text: String::from_str(env, ""),
        answer_by: market.params().end_time,
    })
}
