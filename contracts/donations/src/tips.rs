//! Taking tips in and paying them out. Each call writes the same entries whatever they hold, since
//! another tip may arrive between its simulation and its ledger.

use core::mem;

use common::access::{self, role};
use common::{pause, token};
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{DonatedEvent, WithdrawnEvent};
use crate::storage;

const MAX_TOKENS_PER_RECIPIENT: u32 = 50;

pub fn donate(
    env: &Env,
    donor: Address,
    recipient: Address,
    token: Address,
    amount: i128,
) -> Result<(), Error> {
    pause::require_not_paused(env, Error::Paused)?;
    if amount <= 0 {
        return Err(Error::InvalidAmount);
    }
    if recipient == env.current_contract_address() {
        return Err(Error::InvalidRecipient);
    }
    if !access::has_role(env, &token, role::TOKEN) {
        return Err(Error::TokenNotListed);
    }
    let mut tokens = storage::tokens(env, &recipient);
    if !tokens.contains(&token) {
        if tokens.len() == MAX_TOKENS_PER_RECIPIENT {
            return Err(Error::TooManyTokens);
        }
        tokens.push_back(token.clone());
        // Finding records costs more instructions than finding none. This spare write makes up for
        // it, so that a tip simulated as the first still fits when another lands before it.
        let none_yet = storage::donations(env, &recipient, &token);
        storage::set_donations(env, &recipient, &token, &none_yet);
    }
    token::require_covered(env, &token, storage::owed(env, &token), Error::Shortfall)?;
    token::receive(env, &token, &donor, amount, Error::TransferFailed)?;

    let mut donations = storage::donations(env, &recipient, &token);
    donations.available += amount;
    donations.total = donations.total.saturating_add(amount);
    donations.count = donations.count.saturating_add(1);
    storage::set_donations(env, &recipient, &token, &donations);
    storage::set_tokens(env, &recipient, &tokens);
    storage::change_owed(env, &token, amount);

    DonatedEvent {
        recipient,
        donor,
        token,
        amount,
    }
    .publish(env);
    Ok(())
}

pub fn withdraw(env: &Env, recipient: Address, token: Address) -> Result<i128, Error> {
    // Without this, anyone could have the contract call an address of their choosing.
    if !storage::has_books(env, &token) && !access::has_role(env, &token, role::TOKEN) {
        return Err(Error::TokenNotListed);
    }
    let mut donations = storage::donations(env, &recipient, &token);
    let amount = mem::take(&mut donations.available);
    storage::set_donations(env, &recipient, &token, &donations);
    storage::change_owed(env, &token, -amount);

    token::pay(env, &token, &recipient, amount, Error::TransferFailed)?;
    WithdrawnEvent {
        recipient,
        token,
        amount,
    }
    .publish(env);
    Ok(amount)
}
