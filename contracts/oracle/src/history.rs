//! Posted prices, found by number or by time.

use common::paging::MAX_PAGE_SIZE;
use common::sep40::PriceData;
use common::time::LEDGERS_PER_DAY;
use soroban_sdk::{Env, Vec};

use crate::storage::{self, Key, Pair};
use crate::types::EpochData;

const HISTORY_LEDGERS: u32 = 30 * LEDGERS_PER_DAY;

pub fn append(env: &Env, epoch: &EpochData) {
    storage::instance::write(env, &Key::Latest, epoch);
    storage::temporary::write(env, &Key::Epoch(epoch.id), epoch, HISTORY_LEDGERS);
    let period = Key::Period(epoch.period_start);
    storage::temporary::write(env, &period, &epoch.id, HISTORY_LEDGERS);
}

pub fn latest(env: &Env) -> Option<EpochData> {
    storage::instance::read(env, &Key::Latest)
}

pub fn latest_id(env: &Env) -> u32 {
    latest(env).map_or(0, |epoch| epoch.id)
}

// Here and in `starting_at`, the temporary entry is tried first even for the latest epoch: a
// transaction then reads the same entries whether or not another price lands before it.
pub fn by_id(env: &Env, id: u32) -> Option<EpochData> {
    storage::temporary::read(env, &Key::Epoch(id))
        .or_else(|| latest(env).filter(|epoch| epoch.id == id))
}

fn starting_at(env: &Env, period_start: u64) -> Option<EpochData> {
    match storage::temporary::read(env, &Key::Period(period_start)) {
        Some(id) => by_id(env, id),
        None => latest(env).filter(|epoch| epoch.period_start == period_start),
    }
}

/// The record dated `time`, or else that of the period around it. Rounding uses today's interval,
/// so it may only reach records posted under it: no change of interval can then give a time that
/// had one price a different one.
pub fn at(env: &Env, pair: &Pair, time: u64) -> Option<EpochData> {
    if time > env.ledger().timestamp() {
        return None;
    }
    starting_at(env, time).or_else(|| {
        Some(pair.period_start(time))
            .filter(|start| *start >= pair.open_from)
            .and_then(|start| starting_at(env, start))
    })
}

/// Newest first, up to the first record that has expired.
pub fn recent(env: &Env, records: u32) -> Vec<PriceData> {
    let mut prices = Vec::new(env);
    let ids = (1..=latest_id(env))
        .rev()
        .take(records.min(MAX_PAGE_SIZE) as usize);
    for epoch in ids.map_while(|id| by_id(env, id)) {
        prices.push_back(epoch.into());
    }
    prices
}
