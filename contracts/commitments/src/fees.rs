//! Paying out fees and penalties. They accrue as commitments close, and leave only here.

use core::mem;

use common::token;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::FeesWithdrawnEvent;
use crate::{book, storage};

pub fn withdraw(env: &Env, token: Address) -> Result<i128, Error> {
    // Without this, anyone could have the contract call an address of their choosing.
    if !storage::has_totals(env, &token) {
        return Ok(0);
    }
    book::require_covered(env, &token)?;
    let mut totals = storage::totals(env, &token);
    let amount = mem::take(&mut totals.fees);
    let treasury = storage::config(env).treasury;
    storage::set_totals(env, &token, &totals);
    token::pay(env, &token, &treasury, amount, Error::TransferFailed)?;
    FeesWithdrawnEvent {
        token,
        treasury,
        amount,
    }
    .publish(env);
    Ok(amount)
}
