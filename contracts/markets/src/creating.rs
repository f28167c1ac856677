use common::access::{self, role};
use soroban_sdk::{Address, Env, String, Vec, vec};

use crate::errors::Error;
use crate::events::PoolCreatedEvent;
use crate::storage::{self, Books, Category, Key, State, Terms};
use crate::types::{MarketParams, Phase, Resolver, Task};
use crate::{agenda, feed};

pub fn create_plain(
    env: &Env,
    end_time: u64,
    token: Address,
    description: String,
    metadata_url: String,
) -> Result<u64, Error> {
    let text = |text| String::from_str(env, text);
    let params = MarketParams {
        end_time,
        token,
        description,
        metadata_url,
        outcomes: vec![env, text("No"), text("Yes")],
        category: text(""),
        tags: Vec::new(env),
        min_stake: 0,
        dispute_window: 0,
        holders_only: false,
        resolver: Resolver::Operator,
    };
    create(env, None, params)
}

pub fn create(env: &Env, creator: Option<Address>, mut params: MarketParams) -> Result<u64, Error> {
    let created_at = env.ledger().timestamp();
    params.validate(created_at)?;
    if !access::has_role(env, &params.token, role::TOKEN) {
        return Err(Error::InvalidAddressOrToken);
    }
    let pool_id = register(env, creator.as_ref(), &params);
    if let Some(rule) = params.price_rule() {
        feed::validate(env, rule, params.end_time)?;
        agenda::schedule(env, pool_id, Task::ReadPrice, rule.observe_at);
        // A feed's answer is final.
        params.dispute_window = 0;
    } else {
        agenda::schedule(env, pool_id, Task::Resolve, params.end_time);
    }

    let terms = Terms {
        params,
        creator,
        created_at,
        fee_bps: storage::config(env).fee_bps,
    };
    let state = empty_state(env, terms.params.outcomes.len());
    storage::write(env, &Key::Terms(pool_id), &terms);
    storage::write(env, &Key::State(pool_id), &state);
    announce(env, pool_id, terms);
    Ok(pool_id)
}

/// Numbers the pool and enters it in every list and total.
fn register(env: &Env, creator: Option<&Address>, params: &MarketParams) -> u64 {
    let mut totals = storage::totals(env);
    let pool_id = u64::from(totals.pools);
    totals.pools += 1;
    totals.active += 1;
    let category_key = Key::Category(params.category.clone());
    storage::update(env, &category_key, |category: &mut Category| {
        if category.pools == 0 {
            storage::write(env, &Key::CategoryName(totals.categories), &params.category);
            totals.categories += 1;
        }
        category.pools += 1;
    });
    storage::write(env, &Key::Totals, &totals);
    // Opened here so that the token's first staker does not pay for it.
    storage::update(env, &Key::Books(params.token.clone()), |_: &mut Books| {});
    if let Some(creator) = creator {
        let count_key = Key::CreatorPoolCount(creator.clone());
        storage::update(env, &count_key, |count: &mut u32| {
            storage::write(env, &Key::CreatorPool(creator.clone(), *count), &pool_id);
            *count += 1;
        });
    }
    pool_id
}

fn empty_state(env: &Env, outcome_count: u32) -> State {
    let mut stakes = Vec::new(env);
    for _ in 0..outcome_count {
        stakes.push_back(0);
    }
    State {
        phase: Phase::Open,
        stakes,
        pot: 0,
        users: 0,
        positions: 0,
        proposal: None,
        dispute: None,
        outcome: 0,
        price: None,
        fee: 0,
        locked: 0,
        unclaimed: 0,
        collected: 0,
        archived: None,
    }
}

fn announce(env: &Env, pool_id: u64, terms: Terms) {
    let params = terms.params;
    PoolCreatedEvent {
        pool_id,
        end_time: params.end_time,
        token: params.token,
        metadata_url: params.metadata_url,
        creator: terms.creator,
        description: params.description,
        outcomes: params.outcomes,
        category: params.category,
        tags: params.tags,
        min_stake: params.min_stake,
        dispute_window: params.dispute_window,
        holders_only: params.holders_only,
        resolver: params.resolver,
        fee_bps: terms.fee_bps,
    }
    .publish(env);
}
