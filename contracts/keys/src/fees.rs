//! Paying out fees. They accrue in trades and leave only here, so a recipient who cannot receive
//! holds up nobody else. A withdrawal of nothing still writes and transfers: a trade may add to it
//! between simulation and ledger.

use core::mem;

use common::token;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{
    CreatorFeesWithdrawnEvent, CreatorRecipientSetEvent, ProtocolFeesWithdrawnEvent,
};
use crate::storage::Creator;
use crate::types::{Config, Totals};

/// Fees paid to this contract would belong to nobody.
pub fn checked_recipient(env: &Env, recipient: &Address) -> Result<Address, Error> {
    if *recipient == env.current_contract_address() {
        return Err(Error::InvalidRecipient);
    }
    Ok(recipient.clone())
}

pub fn set_creator_recipient(env: &Env, creator: Address, recipient: Address) -> Result<(), Error> {
    let mut record = Creator::load(env, &Config::load(env), &creator)?;
    record.fee_recipient = checked_recipient(env, &recipient)?;
    record.save(env, &creator);
    CreatorRecipientSetEvent { creator, recipient }.publish(env);
    Ok(())
}

pub fn withdraw_for_creator(env: &Env, creator: Address) -> Result<i128, Error> {
    let config = Config::load(env);
    let mut record = Creator::load(env, &config, &creator)?;
    let amount = mem::take(&mut record.unpaid_fees);
    record.save(env, &creator);

    let mut totals = Totals::load(env);
    token::require_covered(env, &config.token, totals.owed(), Error::Shortfall)?;
    totals.unpaid_creator_fees -= amount;
    totals.save(env);

    let (recipient, token) = (record.fee_recipient, config.token);
    token::pay(env, &token, &recipient, amount, Error::TransferFailed)?;
    CreatorFeesWithdrawnEvent {
        creator,
        recipient,
        token,
        amount,
    }
    .publish(env);
    Ok(amount)
}

pub fn withdraw_for_protocol(env: &Env) -> Result<i128, Error> {
    let config = Config::load(env);
    let recipient = config
        .protocol_fee_recipient
        .or(config.treasury)
        .ok_or(Error::RecipientNotSet)?;

    let mut totals = Totals::load(env);
    token::require_covered(env, &config.token, totals.owed(), Error::Shortfall)?;
    let amount = mem::take(&mut totals.unpaid_protocol_fees);
    totals.save(env);

    let token = config.token;
    token::pay(env, &token, &recipient, amount, Error::TransferFailed)?;
    ProtocolFeesWithdrawnEvent {
        recipient,
        token,
        amount,
    }
    .publish(env);
    Ok(amount)
}
