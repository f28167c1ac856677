//! One pool: its state, its arithmetic, and how its money enters the books.

use core::cell::OnceCell;

use common::{math, token};
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::storage::{self, Books, Key, State, Terms, Totals, add};
use crate::types::{MarketParams, MarketStatus, Phase, Position};

pub struct Market {
    pub id: u64,
    pub terms: Terms,
    pub state: State,
    in_base_token: OnceCell<bool>,
}

impl Market {
    pub fn load(env: &Env, id: u64) -> Result<Self, Error> {
        let terms = storage::read(env, &Key::Terms(id)).ok_or(Error::PoolNotFound)?;
        let state = storage::require(env, &Key::State(id));
        Ok(Self {
            id,
            terms,
            state,
            in_base_token: OnceCell::new(),
        })
    }

    pub fn save(&self, env: &Env) {
        storage::write(env, &Key::State(self.id), &self.state);
    }

    pub fn params(&self) -> &MarketParams {
        &self.terms.params
    }

    pub fn is_final(&self) -> bool {
        matches!(self.state.phase, Phase::Resolved | Phase::Cancelled)
    }

    pub fn winning_outcome(&self) -> Option<u32> {
        (self.state.phase == Phase::Resolved).then_some(self.state.outcome)
    }

    pub fn status(&self, env: &Env) -> MarketStatus {
        match self.state.phase {
            _ if self.state.archived.is_some() => MarketStatus::Closed,
            Phase::Open if env.ledger().timestamp() < self.params().end_time => {
                MarketStatus::Active
            }
            Phase::Open | Phase::Proposed => MarketStatus::Ended,
            Phase::Disputed => MarketStatus::Disputed,
            Phase::Resolved => MarketStatus::Resolved,
            Phase::Cancelled => MarketStatus::Cancelled,
        }
    }

    /// Also the check that the pool has such an outcome.
    pub fn stake_on(&self, outcome: u32) -> Result<i128, Error> {
        self.state.stakes.get(outcome).ok_or(Error::InvalidData)
    }

    pub fn nominal_fee(&self, env: &Env) -> Result<i128, Error> {
        math::bps_floor(env, self.state.pot, self.terms.fee_bps).ok_or(Error::ArithmeticError)
    }

    /// The fee comes out of the losing stakes only, and there is none when everyone is refunded.
    pub fn fee_if(&self, env: &Env, outcome: u32) -> Result<i128, Error> {
        match self.stake_on(outcome)? {
            0 => Ok(0),
            winning_stake => Ok(self.nominal_fee(env)?.min(self.state.pot - winning_stake)),
        }
    }

    /// What a final pool pays for the position; before that, what it would pay on winning.
    pub fn payout(&self, env: &Env, position: &Position) -> Result<i128, Error> {
        if self.is_final() {
            if self.state.phase == Phase::Cancelled || self.stake_on(self.state.outcome)? == 0 {
                return Ok(position.amount);
            }
            if position.outcome != self.state.outcome {
                return Ok(0);
            }
        }
        let prize = self.state.pot - self.fee_if(env, position.outcome)?;
        let winning_stake = self.stake_on(position.outcome)?;
        math::mul_div_floor(env, position.amount, prize, winning_stake)
            .ok_or(Error::ArithmeticError)
    }

    pub fn is_in_base_token(&self, env: &Env) -> bool {
        let look_up = || self.params().token == storage::config(env).base_token;
        *self.in_base_token.get_or_init(look_up)
    }

    /// What `amount` of this pool's token adds to a sum over pools.
    pub fn counted(&self, env: &Env, amount: i128) -> i128 {
        if self.is_in_base_token(env) {
            amount
        } else {
            0
        }
    }

    /// Takes a stake or a bond. A pot is part of `owed`, so once this passes no pot can overflow.
    pub fn receive(&self, env: &Env, from: &Address, amount: i128) -> Result<(), Error> {
        let token = &self.params().token;
        let key = Key::Books(token.clone());
        let mut books: Books = storage::load(env, &key);
        let owed = books.owed;
        books.owed = owed.checked_add(amount).ok_or(Error::ArithmeticError)?;
        token::require_covered(env, token, owed, Error::Shortfall)?;
        storage::write(env, &key, &books);
        token::receive_or_explain(
            env,
            token,
            from,
            amount,
            Error::InsufficientBalanceOrStakeLimit,
            Error::TokenError,
        )
    }

    /// Books money leaving the pool: `paid` to a user and `collected` for the treasury, of which
    /// `from_pot` together were stakes and the rest a bond.
    pub fn release(&mut self, env: &Env, paid: i128, collected: i128, from_pot: i128) {
        self.state.locked -= from_pot;
        self.state.collected += collected;
        let books_key = Key::Books(self.params().token.clone());
        storage::update(env, &books_key, |books: &mut Books| {
            books.owed -= paid;
            books.fees += collected;
        });
        if self.is_in_base_token(env) {
            storage::update(env, &Key::Totals, |totals: &mut Totals| {
                add(&mut totals.locked, -from_pot);
                add(&mut totals.fees, collected);
            });
        }
    }
}
