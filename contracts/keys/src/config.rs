//! The settings that the admin controls.

use common::access;
use common::math::BPS;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::storage::{self, Key};
use crate::types::{Config, Curve, FeeConfig, Terms};

pub const TOKEN_DECIMALS: u32 = 7;
const MAX_PROTOCOL_BPS: u32 = 5_000;

impl FeeConfig {
    pub fn new(creator_bps: u32, protocol_bps: u32) -> Result<Self, Error> {
        if creator_bps.checked_add(protocol_bps) != Some(BPS) {
            return Err(Error::InvalidFeeConfig);
        }
        if protocol_bps > MAX_PROTOCOL_BPS {
            return Err(Error::ProtocolFeeExceedsCap);
        }
        Ok(Self {
            creator_bps,
            protocol_bps,
        })
    }
}

impl Config {
    pub fn load(env: &Env) -> Self {
        storage::instance::require(env, &Key::Config)
    }

    pub fn save(&self, env: &Env) {
        storage::instance::write(env, &Key::Config, self);
    }

    /// Applies an admin's change, once their signature and role are checked.
    pub fn amend(
        env: &Env,
        admin: &Address,
        change: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        access::require_admin(env, admin, Error::Unauthorized)?;
        let mut config = Self::load(env);
        change(&mut config)?;
        config.save(env);
        Ok(())
    }

    /// What a creator with no keys out trades on. The base price is 0 until one is set.
    pub fn terms(&self, curve: Curve) -> Terms {
        Terms {
            curve,
            base_price: self.key_price.unwrap_or(0),
            slope: self.curve_slope,
            trade_fee_bps: self.trade_fee_bps,
        }
    }

    pub fn require_fee_config(&self) -> Result<FeeConfig, Error> {
        self.fee_config.ok_or(Error::FeeConfigNotSet)
    }
}

pub fn checked_trade_fee(trade_fee_bps: u32) -> Result<u32, Error> {
    if trade_fee_bps > BPS {
        return Err(Error::InvalidFeeConfig);
    }
    Ok(trade_fee_bps)
}
