//! Filtered scans, oldest first. A page may be short or empty before the end, which is reached when
//! the cursor meets the pool count.

use soroban_sdk::{Env, String, Vec, contractimpl, contracttype};

use super::winning_name;
use crate::errors::Error;
use crate::market::Market;
use crate::terms::{MAX_LABEL_BYTES, are_labels};
use crate::types::MarketStatus;
use crate::{Markets, MarketsArgs, MarketsClient};

const MAX_RESULTS: u32 = 30;
const MAX_SCAN: u32 = 50;
const MAX_FILTER_TAGS: u32 = 16;

#[contracttype]
#[derive(Clone)]
pub struct EventHistoryEntry {
    pub market_id: u64,
    pub question: String,
    pub outcomes: Vec<String>,
    pub created_at: u64,
    pub end_time: u64,
    pub state: MarketStatus,
    pub winning_outcome: Option<String>,
    pub total_staked: i128,
    pub archived_at: Option<u64>,
    pub category: String,
    pub tags: Vec<String>,
}

#[contractimpl]
impl Markets {
    /// By creation time, both ends included.
    pub fn query_events_history(
        env: &Env,
        from_ts: u64,
        to_ts: u64,
        cursor: u32,
        limit: u32,
    ) -> Result<(Vec<EventHistoryEntry>, u32), Error> {
        scan(env, cursor, limit, &|market| {
            (from_ts..=to_ts).contains(&market.terms.created_at)
        })
    }

    pub fn query_events_by_status(
        env: &Env,
        status: MarketStatus,
        cursor: u32,
        limit: u32,
    ) -> Result<(Vec<EventHistoryEntry>, u32), Error> {
        scan(env, cursor, limit, &|market| market.status(env) == status)
    }

    pub fn query_events_by_category(
        env: &Env,
        category: String,
        cursor: u32,
        limit: u32,
    ) -> Result<(Vec<EventHistoryEntry>, u32), Error> {
        scan(env, cursor, limit, &|market| {
            market.params().category == category
        })
    }

    /// Pools with any of up to 16 tags.
    pub fn query_events_by_tags(
        env: &Env,
        tags: Vec<String>,
        cursor: u32,
        limit: u32,
    ) -> Result<(Vec<EventHistoryEntry>, u32), Error> {
        if !are_labels(&tags, MAX_FILTER_TAGS, MAX_LABEL_BYTES) {
            return Err(Error::InvalidData);
        }
        scan(env, cursor, limit, &|market| {
            market.params().tags.iter().any(|tag| tags.contains(tag))
        })
    }
}

fn scan(
    env: &Env,
    cursor: u32,
    limit: u32,
    matches: &dyn Fn(&Market) -> bool,
) -> Result<(Vec<EventHistoryEntry>, u32), Error> {
    let scan_end = Markets::get_pool_count(env).min(cursor.saturating_add(MAX_SCAN));
    let mut entries = Vec::new(env);
    let mut next_cursor = cursor;
    while next_cursor < scan_end && entries.len() < limit.min(MAX_RESULTS) {
        let market = Market::load(env, next_cursor.into())?;
        if matches(&market) {
            entries.push_back(entry(env, market));
        }
        next_cursor += 1;
    }
    Ok((entries, next_cursor))
}

fn entry(env: &Env, market: Market) -> EventHistoryEntry {
    let (state, winning_outcome) = (market.status(env), winning_name(&market));
    let params = market.terms.params;
    EventHistoryEntry {
        market_id: market.id,
        question: params.description,
        outcomes: params.outcomes,
        created_at: market.terms.created_at,
        end_time: params.end_time,
        state,
        winning_outcome,
        total_staked: market.state.pot,
        archived_at: market.state.archived,
        category: params.category,
        tags: params.tags,
    }
}
