//! Views of one pool.

use common::access;
use common::math::BPS;
use common::sep40::Asset;
use soroban_sdk::{Address, Env, String, SymbolStr, TryFromVal, Vec, contractimpl, contracttype};

use super::{average, share_bps, winning_name};
use crate::errors::Error;
use crate::market::Market;
use crate::types::MarketStatus;
use crate::{Markets, MarketsArgs, MarketsClient};

#[contracttype]
pub struct EventDetailsQuery {
    pub market_id: u64,
    pub question: String,
    pub outcomes: Vec<String>,
    pub created_at: u64,
    pub end_time: u64,
    pub status: MarketStatus,
    pub oracle_provider: String,
    pub feed_id: String,
    pub total_staked: i128,
    pub winning_outcome: Option<String>,
    pub oracle_result: Option<String>,
    pub participant_count: u32,
    pub vote_count: u32,
    pub admin: Address,
}

#[contracttype]
pub struct MarketPoolQuery {
    pub market_id: u64,
    pub total_pool: i128,
    pub outcome_pools: Vec<i128>,
    /// The fee taken once final; until then, the most it can be.
    pub platform_fees: i128,
    pub implied_probabilities: Vec<u32>,
}

#[contracttype]
pub struct MarketStatisticsV1 {
    pub market_id: u64,
    pub participant_count: u32,
    pub total_volume: i128,
    pub average_stake: i128,
    pub consensus_strength: u32,
    pub volatility: u32,
    pub state: MarketStatus,
    pub created_at: u64,
    pub question: String,
    pub api_version: u32,
}

#[contractimpl]
impl Markets {
    pub fn query_event_details(env: &Env, market_id: u64) -> Result<EventDetailsQuery, Error> {
        let market = Market::load(env, market_id)?;
        let params = market.params();
        let (oracle_provider, feed_id) = match params.price_rule() {
            Some(rule) => (rule.feed.to_string(), asset_name(env, &rule.asset)?),
            None => (String::from_str(env, "operator"), String::from_str(env, "")),
        };
        Ok(EventDetailsQuery {
            market_id,
            question: params.description.clone(),
            outcomes: params.outcomes.clone(),
            created_at: market.terms.created_at,
            end_time: params.end_time,
            status: market.status(env),
            oracle_provider,
            feed_id,
            total_staked: market.state.pot,
            winning_outcome: winning_name(&market),
            oracle_result: market.state.price.and(winning_name(&market)),
            participant_count: market.state.users,
            vote_count: market.state.positions,
            admin: access::client(env).get_admin(),
        })
    }

    pub fn query_event_status(env: &Env, market_id: u64) -> Result<(MarketStatus, u64), Error> {
        let market = Market::load(env, market_id)?;
        Ok((market.status(env), market.params().end_time))
    }

    pub fn query_market_pool(env: &Env, market_id: u64) -> Result<MarketPoolQuery, Error> {
        let market = Market::load(env, market_id)?;
        let platform_fees = if market.is_final() {
            market.state.fee
        } else {
            market.nominal_fee(env)?
        };
        Ok(MarketPoolQuery {
            market_id,
            total_pool: market.state.pot,
            platform_fees,
            implied_probabilities: shares(env, &market),
            outcome_pools: market.state.stakes,
        })
    }

    pub fn get_market_statistics(env: &Env, market_id: u64) -> Result<MarketStatisticsV1, Error> {
        let market = Market::load(env, market_id)?;
        let consensus_strength = shares(env, &market).iter().max().unwrap_or(0);
        Ok(MarketStatisticsV1 {
            market_id,
            participant_count: market.state.users,
            total_volume: market.state.pot,
            average_stake: average(market.state.pot, market.state.users),
            consensus_strength,
            volatility: BPS - consensus_strength,
            state: market.status(env),
            created_at: market.terms.created_at,
            question: market.terms.params.description,
            api_version: 1,
        })
    }
}

fn shares(env: &Env, market: &Market) -> Vec<u32> {
    let mut shares = Vec::new(env);
    for stake in market.state.stakes.iter() {
        shares.push_back(share_bps(env, stake, market.state.pot));
    }
    shares
}

fn asset_name(env: &Env, asset: &Asset) -> Result<String, Error> {
    match asset {
        Asset::Stellar(address) => Ok(address.to_string()),
        Asset::Other(symbol) => SymbolStr::try_from_val(env, &symbol.to_symbol_val())
            .map(|name| String::from_bytes(env, name.as_ref()))
            .map_err(|_| Error::InvalidData),
    }
}
