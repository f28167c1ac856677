//! Contesting a proposal, and the admin's decision.

use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{DisputeSettledEvent, OutcomeDisputedEvent};
use crate::market::Market;
use crate::types::{Dispute, Phase, Task};
use crate::{agenda, resolving, storage};

// A pause leaves both ways to contest open: the window keeps running, and a wrong proposal would
// become final.
pub fn dispute(env: &Env, user: Address, pool_id: u64) -> Result<(), Error> {
    let market = load_contestable(env, pool_id)?;
    if storage::part(env, &user, pool_id).positions.count() == 0 {
        return Err(Error::NotAParticipant);
    }
    // Staking has closed, so the amount authorised cannot change. A participant means pot > 0.
    let bond = (market.state.pot - 1) / 100 + 1;
    market.receive(env, &user, bond)?;
    open_dispute(env, market, user, bond);
    Ok(())
}

/// The admin's dispute needs no stake and no bond, so that a stolen operator key can be stopped.
pub fn challenge(env: &Env, admin: Address, pool_id: u64) -> Result<(), Error> {
    open_dispute(env, load_contestable(env, pool_id)?, admin, 0);
    Ok(())
}

pub fn settle(env: &Env, admin: Address, pool_id: u64, outcome: u32) -> Result<(), Error> {
    let mut market = Market::load(env, pool_id)?;
    let state = &mut market.state;
    let (Phase::Disputed, Some(proposal), Some(dispute)) =
        (state.phase, &state.proposal, &mut state.dispute)
    else {
        return Err(Error::NotDisputed);
    };
    dispute.forfeited = outcome == proposal.outcome;
    let forfeited_bond = if dispute.forfeited { dispute.bond } else { 0 };
    market.release(env, 0, forfeited_bond, 0);
    DisputeSettledEvent {
        pool_id,
        outcome,
        forfeited_bond,
    }
    .publish(env);
    resolving::resolve(env, &mut market, admin, outcome)
}

fn load_contestable(env: &Env, pool_id: u64) -> Result<Market, Error> {
    let market = Market::load(env, pool_id)?;
    if env.ledger().timestamp() >= resolving::standing_proposal(&market)?.final_at {
        return Err(Error::DisputeWindowClosed);
    }
    Ok(market)
}

fn open_dispute(env: &Env, mut market: Market, user: Address, bond: i128) {
    let now = env.ledger().timestamp();
    market.state.phase = Phase::Disputed;
    market.state.dispute = Some(Dispute {
        user: user.clone(),
        bond,
        disputed_at: now,
        forfeited: false,
    });
    market.save(env);
    agenda::schedule(env, market.id, Task::Decide, now);
    OutcomeDisputedEvent {
        pool_id: market.id,
        user,
        token: market.terms.params.token,
        bond,
    }
    .publish(env);
}
