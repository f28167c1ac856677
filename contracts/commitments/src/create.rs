use common::{
    access::{self, role},
    pause,
    time::DAY,
    token,
};
use soroban_sdk::{Address, Env, String, Vec};

use crate::{
    book::Book,
    errors::Error,
    events::CreateEvent,
    store, terms,
    types::{Commitment, CommitmentRules, status},
};

pub fn create(
    env: &Env,
    owner: Address,
    amount: i128,
    asset_address: Address,
    rules: CommitmentRules,
) -> Result<String, Error> {
    owner.require_auth();
    pause::require_not_paused(env, Error::Paused)?;
    if amount <= 0 {
        return Err(Error::InvalidAmount);
    }
    terms::check_rules(env, &rules, amount)?;
    if !access::has_role(env, &asset_address, role::TOKEN) {
        return Err(Error::AssetNotFound);
    }
    take_principal(env, &asset_address, &owner, amount)?;

    let commitment_id = store::take_next_id(env, &owner)?;
    let created_at = env.ledger().timestamp();
    let expires_at = created_at + u64::from(rules.duration_days) * DAY;
    let yield_fee_bps = store::config(env).yield_fee_bps;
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

// The balance is read only to explain a failure, which keeps it off the price of a success.
fn take_principal(env: &Env, asset: &Address, owner: &Address, amount: i128) -> Result<(), Error> {
    token::receive(env, asset, owner, amount, ()).map_err(|()| {
        match token::balance(env, asset, owner) {
            Some(balance) if balance < amount => Error::InsufficientBalance,
            _ => Error::TransferFailed,
        }
    })
}
