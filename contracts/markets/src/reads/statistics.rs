//! Totals over the platform and over a category.

use common::paging;
use soroban_sdk::{Env, String, Vec, contractimpl, contracttype};

use super::average;
use crate::errors::Error;
use crate::market::Market;
use crate::storage::{self, Category, Key, add};
use crate::terms::MAX_LABEL_BYTES;
use crate::{Markets, MarketsArgs, MarketsClient};

#[contracttype]
#[derive(Default)]
pub struct ContractStateQuery {
    pub total_markets: u32,
    pub active_markets: u32,
    pub resolved_markets: u32,
    pub total_value_locked: i128,
    pub total_fees_collected: i128,
}

#[contracttype]
pub struct PlatformStatistics {
    pub total_events_created: u64,
    pub total_bets_placed: u64,
    pub total_volume: i128,
    pub total_fees_collected: i128,
    pub active_events_count: u32,
}

#[contracttype]
pub struct DashboardStatisticsV1 {
    pub api_version: u32,
    pub platform_stats: PlatformStatistics,
    pub query_timestamp: u64,
    pub active_user_count: u32,
    pub total_value_locked: i128,
}

#[contracttype]
#[derive(Clone)]
pub struct CategoryStatisticsV1 {
    pub category: String,
    pub market_count: u32,
    pub total_volume: i128,
    pub participant_count: u32,
    pub resolved_count: u32,
    pub average_market_volume: i128,
}

#[contracttype]
pub struct CategoryPage {
    pub items: Vec<CategoryStatisticsV1>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contractimpl]
impl Markets {
    pub fn query_total_pool_size(env: &Env) -> i128 {
        storage::totals(env).locked
    }

    pub fn query_contract_state(env: &Env) -> ContractStateQuery {
        let totals = storage::totals(env);
        ContractStateQuery {
            total_markets: totals.pools,
            active_markets: totals.active,
            resolved_markets: totals.resolved,
            total_value_locked: totals.locked,
            total_fees_collected: totals.fees,
        }
    }

    pub fn query_contract_state_paged(
        env: &Env,
        cursor: u32,
        limit: u32,
    ) -> Result<(ContractStateQuery, u32), Error> {
        let page = paging::page(cursor, limit, Self::get_pool_count(env));
        let mut slice = ContractStateQuery::default();
        for id in page.clone() {
            let market = Market::load(env, id.into())?;
            slice.total_markets += 1;
            slice.active_markets += u32::from(!market.is_final());
            slice.resolved_markets += u32::from(market.winning_outcome().is_some());
            if market.is_in_base_token(env) {
                add(&mut slice.total_value_locked, market.state.locked);
                add(&mut slice.total_fees_collected, market.state.collected);
            }
        }
        Ok((slice, page.end))
    }

    pub fn get_dashboard_statistics(env: &Env) -> DashboardStatisticsV1 {
        let totals = storage::totals(env);
        DashboardStatisticsV1 {
            api_version: 1,
            platform_stats: PlatformStatistics {
                total_events_created: totals.pools.into(),
                total_bets_placed: totals.positions,
                total_volume: totals.volume,
                total_fees_collected: totals.fees,
                active_events_count: totals.active,
            },
            query_timestamp: env.ledger().timestamp(),
            active_user_count: totals.users,
            total_value_locked: totals.locked,
        }
    }

    pub fn get_category_statistics(env: &Env, category: String) -> CategoryStatisticsV1 {
        // A longer name belongs to no pool, and could pass the network's limit on keys.
        let record: Category = if category.len() <= MAX_LABEL_BYTES {
            storage::load(env, &Key::Category(category.clone()))
        } else {
            Category::default()
        };
        CategoryStatisticsV1 {
            category,
            market_count: record.pools,
            total_volume: record.volume,
            participant_count: record.users,
            resolved_count: record.resolved,
            average_market_volume: average(record.volume, record.pools),
        }
    }

    /// In order of first use.
    pub fn get_categories(env: &Env, cursor: u32, limit: u32) -> CategoryPage {
        let total_count = storage::totals(env).categories;
        let page = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for index in page.clone() {
            let name = storage::require(env, &Key::CategoryName(index));
            items.push_back(Self::get_category_statistics(env, name));
        }
        CategoryPage {
            items,
            next_cursor: page.end,
            total_count,
        }
    }
}
