//! Every way from an open pool to a final one.

use common::access::{self, role};
use common::pause;
use common::time::DAY;
use soroban_sdk::{Address, Env, contractimpl};

use crate::agenda::{self, Task};
use crate::errors::Error;
use crate::events::{
    DisputeSettledEvent, OutcomeDisputedEvent, OutcomeProposedEvent, PoolCancelledEvent,
    PoolResolvedEvent,
};
use crate::market::{Dispute, Market, Phase, Proposal};
use crate::records::{self, Category, Key, Totals};
use crate::{Markets, MarketsArgs, MarketsClient, feed};

/// How long an operator, the admin or a feed has before anyone may cancel.
const GRACE: u64 = 7 * DAY;
/// After this a price pool is cancelled without asking its feed. A feed that burns the whole budget
/// fails in a way that no caller can catch, and must not hold the stakes for ever.
const FEED_ABANDONED: u64 = 60 * DAY;

#[contractimpl]
impl Markets {
    /// Final at once without a dispute window; otherwise a proposal.
    pub fn resolve_pool(
        env: &Env,
        operator: Address,
        pool_id: u64,
        outcome: u32,
    ) -> Result<(), Error> {
        access::require_role(env, &operator, role::OPERATOR, Error::Unauthorized)?;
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

    pub fn resolve_by_oracle(env: &Env, pool_id: u64) -> Result<(), Error> {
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

    // A pause leaves this open: the window keeps running, and a wrong proposal would become final.
    /// Takes a bond of 1% of the pot, rounded up.
    pub fn dispute_outcome(env: &Env, user: Address, pool_id: u64) -> Result<(), Error> {
        user.require_auth();
        let mut market = Market::load(env, pool_id)?;
        let now = env.ledger().timestamp();
        if now >= standing_proposal(&market)?.final_at {
            return Err(Error::DisputeWindowClosed);
        }
        if records::participation(env, &user, pool_id)
            .positions
            .is_empty()
        {
            return Err(Error::NotAParticipant);
        }
        // Staking has closed, so the amount authorised cannot change. A participant means pot > 0.
        let bond = (market.state.pot - 1) / 100 + 1;
        market.receive(env, &user, bond)?;
        market.state.phase = Phase::Disputed;
        market.state.dispute = Some(Dispute {
            user: user.clone(),
            bond,
            disputed_at: now,
            forfeited: false,
        });
        market.save(env);
        agenda::schedule(env, pool_id, Task::Decide, now);
        OutcomeDisputedEvent {
            pool_id,
            user,
            token: market.terms.params.token,
            bond,
        }
        .publish(env);
        Ok(())
    }

    /// If the outcome changes, the bond comes back with the disputer's claim.
    pub fn settle_dispute(
        env: &Env,
        admin: Address,
        pool_id: u64,
        outcome: u32,
    ) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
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
        resolve(env, &mut market, admin, outcome)
    }

    pub fn finalize_pool(env: &Env, pool_id: u64) -> Result<(), Error> {
        finalize(env, &mut Market::load(env, pool_id)?)
    }

    pub fn cancel_pool(env: &Env, caller: Address, pool_id: u64) -> Result<(), Error> {
        caller.require_auth();
        let mut market = Market::load(env, pool_id)?;
        require_may_cancel(env, &market, &caller)?;
        close(env, &mut market, Phase::Cancelled);
        PoolCancelledEvent { pool_id, caller }.publish(env);
        Ok(())
    }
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

fn standing_proposal(market: &Market) -> Result<Proposal, Error> {
    match market.state.phase {
        Phase::Open | Phase::Proposed => market.state.proposal.clone().ok_or(Error::NoProposal),
        Phase::Disputed => Err(Error::AlreadyDisputed),
        Phase::Resolved | Phase::Cancelled => Err(Error::PoolAlreadyResolved),
    }
}

fn require_may_cancel(env: &Env, market: &Market, caller: &Address) -> Result<(), Error> {
    let now = env.ledger().timestamp();
    let end_time = market.params().end_time;
    let has_role = |role| access::has_role(env, caller, role);
    let is_allowed = match (market.state.phase, market.params().price_rule()) {
        (Phase::Resolved | Phase::Cancelled, _) => return Err(Error::PoolAlreadyResolved),
        (Phase::Proposed, _) => false,
        (Phase::Disputed, _) => {
            let dispute = market.state.dispute.as_ref();
            dispute.is_some_and(|dispute| now >= dispute.disputed_at + GRACE)
                || has_role(role::ADMIN)
        }
        (Phase::Open, None) => now >= end_time + GRACE || has_role(role::OPERATOR),
        (Phase::Open, Some(rule)) if now >= rule.observe_at + GRACE => {
            if now < rule.observe_at + FEED_ABANDONED
                && feed::observed_price(env, rule, end_time).is_some()
            {
                return Err(Error::PriceAvailable);
            }
            true
        }
        (Phase::Open, Some(_)) => now < end_time && has_role(role::OPERATOR),
    };
    is_allowed.then_some(()).ok_or(Error::Unauthorized)
}

fn resolve(env: &Env, market: &mut Market, operator: Address, outcome: u32) -> Result<(), Error> {
    let fee = market.fee_if(env, outcome)?;
    market.state.outcome = outcome;
    market.state.fee = fee;
    market.state.unclaimed = market.stake_on(outcome)?;
    market.release(env, 0, fee, fee);
    close(env, market, Phase::Resolved);
    let category_key = Key::Category(market.params().category.clone());
    records::update(env, &category_key, |category: &mut Category| {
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

fn close(env: &Env, market: &mut Market, phase: Phase) {
    market.state.phase = phase;
    market.save(env);
    agenda::clear(env, market.id);
    records::update(env, &Key::Totals, |totals: &mut Totals| {
        totals.active -= 1;
        totals.resolved += u32::from(phase == Phase::Resolved);
    });
}
