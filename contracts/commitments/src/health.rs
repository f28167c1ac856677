//! What this contract can see of a commitment's health. The figures rest on the vaults' word, so
//! they go into an event and never into storage.

use common::math::{BPS, mul_div_floor};
use common::token;
use soroban_sdk::{Env, String};

use crate::errors::Error;
use crate::events::AttestEvent;
use crate::types::{Commitment, Health};
use crate::{book, storage, terms, vault};

/// A vault that claims more than this many times the whole principal is not believed.
const MOST_CREDIBLE_MULTIPLE: i128 = 1_000;

pub fn assess(env: &Env, commitment: &Commitment) -> Result<Health, Error> {
    let Commitment { amount, idle, .. } = *commitment;
    let asset = &commitment.asset_address;
    let balance = token::balance(env, asset, &env.current_contract_address());
    let balance = balance.ok_or(Error::TransferFailed)?;
    let outside_vaults = commitment.released.saturating_add(idle.min(balance));

    let most_credible = amount.saturating_mul(MOST_CREDIBLE_MULTIPLE);
    let mut value = outside_vaults;
    let mut silent_vaults = 0;
    for held in commitment.allocations.iter() {
        let worth = vault::worth(env, &held.target_pool, held.shares);
        let worth = worth.filter(|worth| *worth <= most_credible);
        silent_vaults += u32::from(worth.is_none());
        value = value.saturating_add(worth.unwrap_or(held.amount));
    }

    let floor = terms::floor(env, commitment)?;
    let is_backed = !commitment.is_active() || balance >= book::owed(env, asset);
    let drawdown = mul_div_floor(env, (amount - value).max(0), BPS.into(), amount);
    Ok(Health {
        value,
        drawdown_bps: drawdown.ok_or(Error::Overflow)? as u32,
        yield_earned: (value - amount).max(0),
        loss_limit_holds: value >= floor,
        floor_holds: is_backed && outside_vaults >= floor,
        silent_vaults,
        attested_at: storage::attested_at(env, &commitment.commitment_id),
    })
}

pub fn attest(env: &Env, id: &String) -> Result<Health, Error> {
    let commitment = storage::commitment(env, id)?;
    if !commitment.is_active() {
        return Err(Error::AlreadySettled);
    }
    storage::set_attested_at(env, id, env.ledger().timestamp());
    let health = assess(env, &commitment)?;
    AttestEvent {
        commitment_id: id.clone(),
        owner: commitment.owner,
        worth: health.value,
        drawdown_bps: health.drawdown_bps,
        yield_earned: health.yield_earned,
        loss_limit_holds: health.loss_limit_holds,
        floor_holds: health.floor_holds,
        silent_vaults: health.silent_vaults,
    }
    .publish(env);
    Ok(health)
}
