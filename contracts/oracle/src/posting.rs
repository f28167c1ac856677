//! When a price may be posted. Pools rely on two promises: a record never changes, and a period
//! that ended without one never gains one.

use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{IntervalUpdatedEvent, PricePostedEvent};
use crate::history;
use crate::storage::Pair;
use crate::types::EpochData;

pub fn post(env: &Env, caller: &Address, value: i128) -> Result<EpochData, Error> {
    let pair = Pair::load(env);
    if *caller != pair.relayer {
        return Err(Error::Unauthorized);
    }
    if value <= 0 {
        return Err(Error::InvalidValue);
    }
    let time = env.ledger().timestamp();
    let period_start = pair.period_start(time);
    if has_posted_since(env, period_start) {
        return Err(Error::AlreadyPosted);
    }
    if period_start < pair.open_from {
        return Err(Error::PeriodNotOpen);
    }

    let id = history::latest_id(env) + 1;
    let epoch = EpochData {
        id,
        time,
        value,
        period_start,
    };
    history::append(env, &epoch);
    PricePostedEvent {
        id,
        time,
        period_start,
        value,
    }
    .publish(env);
    Ok(epoch)
}

/// The start of the first period, from the current one on, that can still take a price.
pub fn next_post_at(env: &Env, pair: &Pair) -> u64 {
    first_free_time(env, pair).next_multiple_of(pair.interval())
}

pub fn change_interval(env: &Env, admin: Address, epoch_interval: u32) -> Result<(), Error> {
    let mut pair = Pair::load(env);
    if epoch_interval != pair.epoch_interval {
        // A longer period would otherwise reach back over shorter ones that are already over.
        pair.open_from = first_free_time(env, &pair);
        pair.epoch_interval = epoch_interval;
    }
    pair.save(env)?;
    IntervalUpdatedEvent {
        admin,
        epoch_interval,
        next_post_at: next_post_at(env, &pair),
    }
    .publish(env);
    Ok(())
}

/// Every time before this is settled: it has its price, or has lost the chance of one.
fn first_free_time(env: &Env, pair: &Pair) -> u64 {
    let now = env.ledger().timestamp();
    let period_start = pair.period_start(now);
    if has_posted_since(env, period_start) {
        now + 1
    } else {
        period_start.max(pair.open_from)
    }
}

fn has_posted_since(env: &Env, time: u64) -> bool {
    history::latest(env).is_some_and(|epoch| epoch.time >= time)
}
