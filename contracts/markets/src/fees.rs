//! Paying out fees. They accrue as pools are decided, and leave only here.

use core::mem;

use common::token;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::FeesWithdrawnEvent;
use crate::storage::{self, Books, Key};

pub fn withdraw(env: &Env, token: Address) -> Result<i128, Error> {
    let key = Key::Books(token.clone());
    // Without books no pool ever used it, and it may not be a token at all.
    let Some(mut books) = storage::read::<Books>(env, &key) else {
        return Ok(0);
    };
    token::require_covered(env, &token, books.owed, Error::Shortfall)?;
    let amount = mem::take(&mut books.fees);
    books.owed -= amount;
    storage::write(env, &key, &books);
    let treasury = storage::config(env).treasury;
    token::pay(env, &token, &treasury, amount, Error::TokenError)?;
    FeesWithdrawnEvent {
        token,
        treasury,
        amount,
    }
    .publish(env);
    Ok(amount)
}
