//! Reads. None writes anything, and each touches a bounded number of entries.

mod agenda;
mod books;
mod details;
mod history;
mod pools;
mod rankings;
mod rules;
mod statistics;
mod users;

use common::math::{self, BPS};
use soroban_sdk::{Env, String};

use crate::market::Market;

/// Zero when there is nothing to take a share of.
fn share_bps(env: &Env, part: i128, whole: i128) -> u32 {
    math::mul_div_floor(env, part, BPS.into(), whole).map_or(0, |bps| bps as u32)
}

fn average(total: i128, count: u32) -> i128 {
    total.checked_div(count.into()).unwrap_or(0)
}

fn winning_name(market: &Market) -> Option<String> {
    market.params().outcomes.get(market.winning_outcome()?)
}
