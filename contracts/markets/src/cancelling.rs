//! Who may turn a pool into refunds, and when.

use common::access::{self, role};
use common::time::DAY;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::PoolCancelledEvent;
use crate::market::Market;
use crate::types::Phase;
use crate::{feed, resolving, rules};

/// How long an operator, the admin or a feed has before anyone may cancel.
const GRACE: u64 = 7 * DAY;

/// After this a price pool is cancelled without asking its feed. A feed that burns the whole budget
/// fails in a way that no caller can catch, and must not hold the stakes for ever.
const FEED_ABANDONED: u64 = 60 * DAY;

pub fn cancel(env: &Env, caller: Address, pool_id: u64) -> Result<(), Error> {
    let mut market = Market::load(env, pool_id)?;
    require_may_cancel(env, &market, &caller)?;
    resolving::close(env, &mut market, Phase::Cancelled);
    PoolCancelledEvent { pool_id, caller }.publish(env);
    Ok(())
}

fn require_may_cancel(env: &Env, market: &Market, caller: &Address) -> Result<(), Error> {
    let now = env.ledger().timestamp();
    let end_time = market.params().end_time;
    let answer_by = rules::of(env, market).answer_by;
    let has_role = |role| access::has_role(env, caller, role);
    let is_allowed = match (market.state.phase, market.params().price_rule()) {
        (Phase::Resolved | Phase::Cancelled, _) => return Err(Error::PoolAlreadyResolved),
        (Phase::Proposed, _) => false,
        // A proposal may come before the answer is known, and the admin must be able to wait for it.
        (Phase::Disputed, _) => {
            let dispute = market.state.dispute.as_ref();
            dispute.is_some_and(|dispute| now >= dispute.disputed_at.max(answer_by) + GRACE)
                || has_role(role::ADMIN)
        }
        (Phase::Open, None) => now >= answer_by + GRACE || has_role(role::OPERATOR),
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
