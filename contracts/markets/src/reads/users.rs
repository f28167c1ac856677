//! One user's positions. Every list walks that user's own index, never the pools.

use common::{paging, token};
use soroban_sdk::{Address, Env, String, Vec, contractimpl, contracttype};

use super::pools::Pool;
use crate::errors::Error;
use crate::market::Market;
use crate::storage::{self, Part, PositionRef, User};
use crate::types::{Participation, Position};
use crate::{Markets, MarketsArgs, MarketsClient, position_list};

#[contracttype]
#[derive(Clone)]
pub struct UserPredictionDetail {
    pub pool_id: u64,
    pub amount: i128,
    pub user_outcome: u32,
    pub pool_end_time: u64,
    pub pool_resolved: bool,
    pub pool_outcome: u32,
}

#[contracttype]
#[derive(Clone)]
pub struct UserBetQuery {
    pub user: Address,
    pub market_id: u64,
    pub outcome: String,
    pub stake_amount: i128,
    pub voted_at: u64,
    pub is_winning: bool,
    pub has_claimed: bool,
    pub potential_payout: i128,
    pub dispute_stake: i128,
}

#[contracttype]
pub struct UserBetPage {
    pub items: Vec<UserBetQuery>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contracttype]
pub struct UserBalanceQuery {
    pub user: Address,
    pub available_balance: i128,
    pub total_staked: i128,
    pub total_winnings: i128,
    pub open_stake: i128,
    pub open_bet_count: u32,
}

#[contracttype]
#[derive(Clone)]
pub struct UserPool {
    pub pool: Pool,
    pub participation: Participation,
}

#[contracttype]
pub struct UserPoolPage {
    pub items: Vec<UserPool>,
    pub next_cursor: u32,
    pub total_count: u32,
}

#[contractimpl]
impl Markets {
    pub fn get_participation(env: &Env, user: Address, pool_id: u64) -> Participation {
        let Part { positions, claimed } = storage::part(env, &user, pool_id);
        Participation {
            positions: Vec::from_iter(env, positions.iter()),
            claimed,
        }
    }

    /// Latest first, each pool once. The cursor runs over positions, so a page may be short.
    pub fn get_user_pools(
        env: &Env,
        user: Address,
        cursor: u32,
        limit: u32,
    ) -> Result<UserPoolPage, Error> {
        let record = storage::user(env, &user);
        let total_count = record.positions;
        let page = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for offset in page.clone() {
            let PositionRef { pool_id, slot } =
                position_list::get(env, &user, &record, total_count - 1 - offset);
            if slot == 0 {
                items.push_back(UserPool {
                    pool: Self::get_pool(env, pool_id)?,
                    participation: Self::get_participation(env, user.clone(), pool_id),
                });
            }
        }
        Ok(UserPoolPage {
            items,
            next_cursor: page.end,
            total_count,
        })
    }

    pub fn get_user_predictions(
        env: &Env,
        user: Address,
        offset: u32,
        limit: u32,
    ) -> Result<Vec<UserPredictionDetail>, Error> {
        let mut details = Vec::new(env);
        let record = storage::user(env, &user);
        for index in paging::page(offset, limit, record.positions) {
            let (market, position, _) = nth_position(env, &user, &record, index)?;
            details.push_back(UserPredictionDetail {
                pool_id: market.id,
                amount: position.amount,
                user_outcome: position.outcome,
                pool_end_time: market.params().end_time,
                pool_resolved: market.winning_outcome().is_some(),
                pool_outcome: market.state.outcome,
            });
        }
        Ok(details)
    }

    /// The user's largest position in the pool.
    pub fn query_user_bet(env: &Env, user: Address, market_id: u64) -> Result<UserBetQuery, Error> {
        let market = Market::load(env, market_id)?;
        let Part { positions, claimed } = storage::part(env, &user, market_id);
        let largest = (positions.iter())
            .reduce(|best, next| {
                if next.amount > best.amount {
                    next
                } else {
                    best
                }
            })
            .ok_or(Error::NoPosition)?;
        bet(env, &user, &market, &largest, claimed)
    }

    pub fn query_user_bets_paged(
        env: &Env,
        user: Address,
        cursor: u32,
        limit: u32,
    ) -> Result<UserBetPage, Error> {
        let record = storage::user(env, &user);
        let total_count = record.positions;
        let page = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for index in page.clone() {
            let (market, position, claimed) = nth_position(env, &user, &record, index)?;
            items.push_back(bet(env, &user, &market, &position, claimed)?);
        }
        Ok(UserBetPage {
            items,
            next_cursor: page.end,
            total_count,
        })
    }

    pub fn query_user_balance(env: &Env, user: Address) -> UserBalanceQuery {
        let record = storage::user(env, &user);
        let base_token = storage::config(env).base_token;
        UserBalanceQuery {
            available_balance: token::balance(env, &base_token, &user).unwrap_or(0),
            user,
            total_staked: record.wagered,
            total_winnings: record.winnings,
            open_stake: record.at_stake,
            open_bet_count: record.unclaimed,
        }
    }
}

/// The pool, the position, and whether the user has claimed there.
fn nth_position(
    env: &Env,
    user: &Address,
    record: &User,
    index: u32,
) -> Result<(Market, Position, bool), Error> {
    let PositionRef { pool_id, slot } = position_list::get(env, user, record, index);
    let Part { positions, claimed } = storage::part(env, user, pool_id);
    let market = Market::load(env, pool_id)?;
    Ok((market, positions.get(slot), claimed))
}

fn bet(
    env: &Env,
    user: &Address,
    market: &Market,
    position: &Position,
    has_claimed: bool,
) -> Result<UserBetQuery, Error> {
    Ok(UserBetQuery {
        user: user.clone(),
        market_id: market.id,
        outcome: market.params().outcomes.get_unchecked(position.outcome),
        stake_amount: position.amount,
        voted_at: position.staked_at,
        is_winning: market.winning_outcome() == Some(position.outcome),
        has_claimed,
        potential_payout: market.payout(env, position)?,
        dispute_stake: (market.state.dispute.as_ref())
            .filter(|dispute| dispute.user == *user)
            .map_or(0, |dispute| dispute.bond),
    })
}
