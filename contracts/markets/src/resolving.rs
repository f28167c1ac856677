//! Giving a pool its outcome: from an operator, from a feed, or when a proposal has stood.

use common::pause;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{OutcomeProposedEvent, PoolResolvedEvent};
use crate::market::Market;
use crate::storage::{self, Category, Key, Totals};
use crate::types::{Phase, Proposal, Task};
use crate::{agenda, feed};

/// Final at once without a dispute window.
pub fn propose(env: &Env, operator: Address, pool_id: u64, outcome: u32) -> Result<(), Error> {
    pause::require_not_paused(env, Error::Paused)?;
    let mut market = load_open(env, pool_id)?;
    let now = env.ledger().timestamp();
    let params = market.params();
    if params.price_rule().is_some() || now < params.end_time {
        return Err(Error::ResolutionError);
    }
    if params.dispute_window == 0 {
        return resolve(env, &mut market, operator, outcome);
    }
    market.stake_on(outcome)?;
    let final_at = now + params.dispute_window;
    market.state.phase = Phase::Proposed;
    market.state.proposal = Some(Proposal {
        operator: operator.clone(),
        outcome,
        final_at,
    });
    market.save(env);
    agenda::schedule(env, pool_id, Task::Finalize, final_at);
    OutcomeProposedEvent {
        pool_id,
        operator,
        outcome,
        final_at,
    }
    .publish(env);
    Ok(())
}

pub fn read_price(env: &Env, pool_id: u64) -> Result<(), Error> {
    let mut market = load_open(env, pool_id)?;
    let rule = (market.params().price_rule().cloned())
        .filter(|rule| env.ledger().timestamp() >= rule.observe_at)
        .ok_or(Error::ResolutionError)?;
    let price =
        feed::observed_price(env, &rule, market.params().end_time).ok_or(Error::OracleError)?;
    market.state.price = Some(price);
    resolve(
        env,
        &mut market,
        rule.feed,
        (price >= rule.threshold).into(),
    )
}

/// Makes an undisputed proposal final once its window has passed.
pub fn finalize(env: &Env, market: &mut Market) -> Result<(), Error> {
    let proposal = standing_proposal(market)?;
    if env.ledger().timestamp() < proposal.final_at {
        return Err(Error::ResolutionError);
    }
    resolve(env, market, proposal.operator, proposal.outcome)
}

fn load_open(env: &Env, pool_id: u64) -> Result<Market, Error> {
    let market = Market::load(env, pool_id)?;
    match market.state.phase {
        Phase::Open => Ok(market),
        _ => Err(Error::PoolAlreadyResolved),
    }
}

pub fn standing_proposal(market: &Market) -> Result<Proposal, Error> {
    match market.state.phase {
        Phase::Open | Phase::Proposed => market.state.proposal.clone().ok_or(Error::NoProposal),
        Phase::Disputed => Err(Error::AlreadyDisputed),
        Phase::Resolved | Phase::Cancelled => Err(Error::PoolAlreadyResolved),
    }
}

pub fn resolve(
    env: &Env,
    market: &mut Market,
    operator: Address,
    outcome: u32,
) -> Result<(), Error> {
    let fee = market.fee_if(env, outcome)?;
    market.state.outcome = outcome;
    market.state.fee = fee;
    market.state.unclaimed = market.stake_on(outcome)?;
    market.release(env, 0, fee, fee);
    close(env, market, Phase::Resolved);
    let category_key = Key::Category(market.params().category.clone());
    storage::update(env, &category_key, |category: &mut Category| {
        category.resolved += 1;
    });
    PoolResolvedEvent {
        pool_id: market.id,
        operator,
        outcome,
        fee,
    }
    .publish(env);
    Ok(())
}

pub fn close(env: &Env, market: &mut Market, phase: Phase) {
    market.state.phase = phase;
    market.save(env);
    agenda::clear(env, market.id);
    storage::update(env, &Key::Totals, |totals: &mut Totals| {
        totals.active -= 1;
        totals.resolved += u32::from(phase == Phase::Resolved);
    });
}
