use common::access::{self, role};
use common::{pause, token};
use soroban_sdk::{Address, Env, String, Vec};

use crate::book::{self, Book};
use crate::errors::Error;
use crate::events::CreateEvent;
use crate::types::{Commitment, CommitmentRules, status};
use crate::{storage, terms};

pub fn create(
    env: &Env,
    owner: Address,
    amount: i128,
    asset_address: Address,
    rules: CommitmentRules,
) -> Result<String, Error> {
    pause::require_not_paused(env, Error::Paused)?;
    if amount <= 0 {
        return Err(Error::InvalidAmount);
    }
    terms::check_rules(env, &rules, amount)?;
    if !access::has_role(env, &asset_address, role::TOKEN) {
        return Err(Error::AssetNotFound);
    }
    book::require_covered(env, &asset_address)?;
    token::receive_or_explain(
        env,
        &asset_address,
        &owner,
        amount,
        Error::InsufficientBalance,
        Error::TransferFailed,
    )?;

    let commitment_id = storage::take_next_id(env, &owner)?;
    let created_at = env.ledger().timestamp();
    let expires_at = terms::expires_at(&rules, created_at);
    let yield_fee_bps = storage::config(env).yield_fee_bps;
    let commitment = Commitment {
        commitment_id: commitment_id.clone(),
        owner: owner.clone(),
        rules: rules.clone(),
        amount,
        asset_address: asset_address.clone(),
        created_at,
        expires_at,
        current_value: amount,
        status: String::from_str(env, status::ACTIVE),
        yield_fee_bps,
        idle: amount,
        allocations: Vec::new(env),
        closed_at: None,
        applied_penalty: 0,
        released: 0,
        paid_out: 0,
    };
    Book::start(env, commitment).save(env, 0)?;
    CreateEvent {
        commitment_id: commitment_id.clone(),
        owner,
        asset_address,
        amount,
        rules,
        expires_at,
        yield_fee_bps,
    }
    .publish(env);
    Ok(commitment_id)
}
