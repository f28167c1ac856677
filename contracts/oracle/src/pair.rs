//! What the feed quotes, who may post, and how time is cut into periods.

use common::time::DAY;
use soroban_sdk::Env;

use crate::errors::Error;
use crate::storage::{self, PAIR, Pair};

/// A shorter period could pass without any ledger closing in it.
const MIN_INTERVAL: u64 = 5;
const MAX_INTERVAL: u64 = DAY;
const MAX_NAME_BYTES: u32 = 32;
const MAX_DECIMALS: u32 = 18;

impl Pair {
    pub fn load(env: &Env) -> Self {
        storage::instance::require(env, &PAIR)
    }

    pub fn save(&self, env: &Env) -> Result<(), Error> {
        if !(1..=MAX_NAME_BYTES).contains(&self.name.len()) || self.decimals > MAX_DECIMALS {
            return Err(Error::InvalidPair);
        }
        if !(MIN_INTERVAL..=MAX_INTERVAL).contains(&self.interval()) {
            return Err(Error::InvalidInterval);
        }
        storage::instance::write(env, &PAIR, self);
        Ok(())
    }

    pub fn interval(&self) -> u64 {
        self.epoch_interval.into()
    }

    /// Periods are counted from Unix time 0.
    pub fn period_start(&self, time: u64) -> u64 {
        time - time % self.interval()
    }
}
