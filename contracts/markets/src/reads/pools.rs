//! Whole pools, one at a time and in pages.

use common::paging::{self, MAX_PAGE_SIZE};
use soroban_sdk::{Address, Env, String, Vec, contractimpl, contracttype};

use crate::errors::Error;
use crate::market::Market;
use crate::storage::{self, Key};
use crate::types::{Dispute, MarketStatus, Phase, Proposal, Resolver};
use crate::{Markets, MarketsArgs, MarketsClient};

#[contracttype]
#[derive(Clone)]
pub struct Pool {
    pub pool_id: u64,
    pub end_time: u64,
    pub resolved: bool,
    /// 0 until resolved.
    pub outcome: u32,
    pub token: Address,
    pub total_stake: i128,
    pub description: String,
    pub metadata_url: String,
    pub outcomes: Vec<String>,
    pub category: String,
    pub tags: Vec<String>,
    pub min_stake: i128,
    pub dispute_window: u64,
    pub holders_only: bool,
    pub resolver: Resolver,
    pub creator: Option<Address>,
    pub created_at: u64,
    pub fee_bps: u32,
    pub status: MarketStatus,
    pub phase: Phase,
    pub stakes: Vec<i128>,
    pub participant_count: u32,
    pub position_count: u32,
    pub proposal: Option<Proposal>,
    pub dispute: Option<Dispute>,
    pub observed_price: Option<i128>,
    pub fee: i128,
    pub archived_at: Option<u64>,
}

#[contracttype]
pub struct PoolPage {
    pub items: Vec<Pool>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contracttype]
pub struct PoolIdPage {
    pub items: Vec<u64>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contractimpl]
impl Markets {
    pub fn get_pool(env: &Env, pool_id: u64) -> Result<Pool, Error> {
        let market = Market::load(env, pool_id)?;
        let status = market.status(env);
        let Market { terms, state, .. } = market;
        let params = terms.params;
        Ok(Pool {
            pool_id,
            end_time: params.end_time,
            resolved: state.phase == Phase::Resolved,
            outcome: state.outcome,
            token: params.token,
            total_stake: state.pot,
            description: params.description,
            metadata_url: params.metadata_url,
            outcomes: params.outcomes,
            category: params.category,
            tags: params.tags,
            min_stake: params.min_stake,
            dispute_window: params.dispute_window,
            holders_only: params.holders_only,
            resolver: params.resolver,
            creator: terms.creator,
            created_at: terms.created_at,
            fee_bps: terms.fee_bps,
            status,
            phase: state.phase,
            stakes: state.stakes,
            participant_count: state.users,
            position_count: state.positions,
            proposal: state.proposal,
            dispute: state.dispute,
            observed_price: state.price,
            fee: state.fee,
            archived_at: state.archived,
        })
    }

    pub fn get_pool_count(env: &Env) -> u32 {
        storage::totals(env).pools
    }

    /// Newest first.
    pub fn get_pools(env: &Env, cursor: u32, limit: u32) -> Result<PoolPage, Error> {
        newest_first(env, cursor, limit, Self::get_pool_count(env), &u64::from)
    }

    /// Newest first.
    pub fn get_creator_pools(
        env: &Env,
        creator: Address,
        cursor: u32,
        limit: u32,
    ) -> Result<PoolPage, Error> {
        let count = storage::load(env, &Key::CreatorPoolCount(creator.clone()));
        newest_first(env, cursor, limit, count, &|index| {
            storage::require(env, &Key::CreatorPool(creator.clone(), index))
        })
    }

    /// At most 50.
    pub fn get_pools_by_id(env: &Env, pool_ids: Vec<u64>) -> Result<Vec<Pool>, Error> {
        if pool_ids.len() > MAX_PAGE_SIZE {
            return Err(Error::InvalidData);
        }
        let mut pools = Vec::new(env);
        for pool_id in pool_ids {
            pools.push_back(Self::get_pool(env, pool_id)?);
        }
        Ok(pools)
    }

    /// Oldest first.
    pub fn get_all_markets_paged(env: &Env, cursor: u32, limit: u32) -> PoolIdPage {
        let total_count = Self::get_pool_count(env);
        let page = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for id in page.clone() {
            items.push_back(id.into());
        }
        PoolIdPage {
            items,
            next_cursor: page.end,
            total_count,
        }
    }
}

fn newest_first(
    env: &Env,
    cursor: u32,
    limit: u32,
    total_count: u32,
    id_at: &dyn Fn(u32) -> u64,
) -> Result<PoolPage, Error> {
    let page = paging::page(cursor, limit, total_count);
    let mut items = Vec::new(env);
    for offset in page.clone() {
        items.push_back(Markets::get_pool(env, id_at(total_count - 1 - offset))?);
    }
    Ok(PoolPage {
        items,
        next_cursor: page.end,
        total_count,
    })
}
