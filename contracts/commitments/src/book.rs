//! The one way to change a commitment, so that its token's running totals always follow.

use common::token;
use soroban_sdk::{Address, Env, String};

use crate::errors::Error;
use crate::storage;
use crate::types::{Commitment, TokenTotals};

pub struct Book {
    pub commitment: Commitment,
    pub has_receipt: bool,
    /// The totals of every other commitment in the same token.
    others: TokenTotals,
}

impl Book {
    pub fn start(env: &Env, commitment: Commitment) -> Self {
        let others = storage::totals(env, &commitment.asset_address);
        Self {
            commitment,
            has_receipt: false,
            others,
        }
    }

    pub fn open(env: &Env, id: &String) -> Result<Self, Error> {
        let entry = storage::entry(env, id)?;
        let mut book = Self {
            has_receipt: entry.has_receipt,
            ..Self::start(env, entry.into_commitment(env, id.clone()))
        };
        book.others.value_locked -= value_locked(&book.commitment);
        book.others.idle -= book.commitment.idle;
        Ok(book)
    }

    pub fn open_active(env: &Env, id: &String) -> Result<Self, Error> {
        let book = Self::open(env, id)?;
        if book.commitment.is_active() {
            Ok(book)
        } else {
            Err(Error::AlreadySettled)
        }
    }

    pub fn open_as_owner(env: &Env, id: &String, caller: &Address) -> Result<Self, Error> {
        let book = Self::open_active(env, id)?;
        if book.commitment.owner == *caller {
            Ok(book)
        } else {
            Err(Error::Unauthorized)
        }
    }

    /// Writes both entries whatever changed, so the footprint never depends on the amounts.
    pub fn save(self, env: &Env, fees_earned: i128) -> Result<(), Error> {
        let add = |total: i128, part: i128| total.checked_add(part).ok_or(Error::Overflow);
        let totals = TokenTotals {
            value_locked: add(self.others.value_locked, value_locked(&self.commitment))?,
            idle: add(self.others.idle, self.commitment.idle)?,
            fees: add(self.others.fees, fees_earned)?,
        };
        storage::set_totals(env, &self.commitment.asset_address, &totals);
        storage::set_commitment(env, self.commitment, self.has_receipt);
        Ok(())
    }
}

fn value_locked(commitment: &Commitment) -> i128 {
    if commitment.is_active() {
        commitment.book_value()
    } else {
        0
    }
}

/// What the contract must hold: idle funds and fees.
pub fn owed(env: &Env, token: &Address) -> i128 {
    let totals = storage::totals(env, token);
    totals.idle.saturating_add(totals.fees)
}

pub fn require_covered(env: &Env, token: &Address) -> Result<(), Error> {
    token::require_covered(env, token, owed(env, token), Error::Shortfall)
}
