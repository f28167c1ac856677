//! The constructor, and what only the admin may do.

use common::access;
use common::math::BPS;
use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::events::{FeeUpdateEvent, InitEvent, PoolArchivedEvent, TreasuryUpdateEvent};
use crate::market::Market;
use crate::storage::{self, Key, Totals};
use crate::types::Config;
use crate::{Markets, MarketsArgs, MarketsClient, disputing, leaderboard};

#[contractimpl]
impl Markets {
    pub fn __constructor(
        env: &Env,
        access_control: Address,
        treasury: Address,
        fee_bps: u32,
        base_token: Address,
        keys: Address,
    ) -> Result<(), Error> {
        access::set_address(env, &access_control);
        let config = Config {
            fee_bps,
            treasury,
            access_control,
            base_token,
            keys,
        };
        save_config(env, &config)?;
        storage::write(env, &Key::Totals, &Totals::default());
        leaderboard::initialize(env);
        InitEvent {
            access_control: config.access_control,
            treasury: config.treasury,
            fee_bps,
            base_token: config.base_token,
        }
        .publish(env);
        Ok(())
    }

    /// For pools created from now on.
    pub fn set_fee_bps(env: &Env, admin: Address, fee_bps: u32) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        let mut config = storage::config(env);
        config.fee_bps = fee_bps;
        save_config(env, &config)?;
        FeeUpdateEvent { admin, fee_bps }.publish(env);
        Ok(())
    }

    pub fn set_treasury(env: &Env, admin: Address, treasury: Address) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        let mut config = storage::config(env);
        config.treasury = treasury.clone();
        save_config(env, &config)?;
        TreasuryUpdateEvent { admin, treasury }.publish(env);
        Ok(())
    }

    /// Disputes a proposal with no stake and no bond, also while paused.
    pub fn challenge_outcome(env: &Env, admin: Address, pool_id: u64) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        disputing::challenge(env, admin, pool_id)
    }

    /// If the outcome changes, the bond comes back with the disputer's claim.
    pub fn settle_dispute(
        env: &Env,
        admin: Address,
        pool_id: u64,
        outcome: u32,
    ) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        disputing::settle(env, admin, pool_id, outcome)
    }

    pub fn archive_event(env: &Env, admin: Address, market_id: u64) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        let mut market = Market::load(env, market_id)?;
        if !market.is_final() {
            return Err(Error::PoolNotResolved);
        }
        if market.state.archived.is_some() {
            return Err(Error::AlreadyArchived);
        }
        market.state.archived = Some(env.ledger().timestamp());
        market.save(env);
        PoolArchivedEvent { pool_id: market_id }.publish(env);
        Ok(())
    }
}

common::pause_functions!(Markets);
common::upgrade_functions!(Markets);

fn save_config(env: &Env, config: &Config) -> Result<(), Error> {
    if config.fee_bps > BPS {
        return Err(Error::InvalidData);
    }
    // Fees paid to the contract itself could never leave it.
    if config.treasury == env.current_contract_address() {
        return Err(Error::InvalidData);
    }
    storage::instance::write(env, &Key::Config, config);
    Ok(())
}
