//! What the owner agreed to, as checks and amounts.

use common::math::{bps_floor, percent_floor};
use common::time::DAY;
use soroban_sdk::{Env, String};

use crate::errors::Error;
use crate::types::{Commitment, CommitmentRules};

const MAX_DURATION_DAYS: u32 = 1_095;
const MAX_LOSS_PERCENT_BY_TYPE: [(&str, u32); 3] =
    [("safe", 10), ("balanced", 30), ("aggressive", 100)];

pub fn check_rules(env: &Env, rules: &CommitmentRules, amount: i128) -> Result<(), Error> {
    let type_allows_loss = MAX_LOSS_PERCENT_BY_TYPE.iter().any(|(name, cap)| {
        rules.max_loss_percent <= *cap && rules.commitment_type == String::from_str(env, name)
    });
    let valid = type_allows_loss
        && (1..=MAX_DURATION_DAYS).contains(&rules.duration_days)
        && rules.early_exit_penalty <= 100
        && (0..=amount / 100).contains(&rules.min_fee_threshold);
    if valid {
        Ok(())
    } else {
        Err(Error::InvalidRules)
    }
}

pub fn expires_at(rules: &CommitmentRules, created_at: u64) -> u64 {
    created_at + u64::from(rules.duration_days) * DAY
}

/// The least that must stay idle. It follows the principal, not today's value, so allocating again
/// after a loss finds no new room.
pub fn floor(env: &Env, commitment: &Commitment) -> Result<i128, Error> {
    let at_risk = percent_floor(env, commitment.amount, commitment.rules.max_loss_percent);
    Ok(commitment.amount - at_risk.ok_or(Error::Overflow)?)
}

pub struct Charges {
    pub fee: i128,
    pub penalty: i128,
}

/// The charges on all that a closed commitment has released so far. Their sum grows by at most one
/// for each unit released, so no later instalment is ever charged more than it brings.
pub fn charges(env: &Env, commitment: &Commitment) -> Result<Charges, Error> {
    let gain = (commitment.released - commitment.amount).max(0);
    let chargeable = (gain - commitment.rules.min_fee_threshold).max(0);
    let fee = bps_floor(env, chargeable, commitment.yield_fee_bps).ok_or(Error::Overflow)?;
    let penalty = percent_floor(env, commitment.released - fee, commitment.applied_penalty)
        .ok_or(Error::Overflow)?;
    Ok(Charges { fee, penalty })
}
