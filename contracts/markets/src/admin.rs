use common::math::BPS;
use common::{access, pause, storage, token, upgrade};
use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::events::{
    FeeUpdateEvent, FeesWithdrawnEvent, InitEvent, PoolArchivedEvent, TreasuryUpdateEvent,
};
use crate::market::Market;
use crate::records::{self, Books, Config, Key, Totals};
use crate::{Markets, MarketsArgs, MarketsClient, leaderboard};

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
        let mut config = records::config(env);
        config.fee_bps = fee_bps;
        save_config(env, &config)?;
        FeeUpdateEvent { admin, fee_bps }.publish(env);
        Ok(())
    }

    pub fn set_treasury(env: &Env, admin: Address, treasury: Address) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        let mut config = records::config(env);
        config.treasury = treasury.clone();
        save_config(env, &config)?;
        TreasuryUpdateEvent { admin, treasury }.publish(env);
        Ok(())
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

    /// Open to anyone; pays the treasury.
    pub fn withdraw_fees(env: &Env, token: Address) -> Result<i128, Error> {
        let key = Key::Books(token.clone());
        // Without books no pool ever used it, and it may not be a token at all.
        let Some(mut books) = storage::read::<Books>(env, &key) else {
            return Ok(0);
        };
        let amount = core::mem::take(&mut books.fees);
        books.owed -= amount;
        storage::write(env, &key, &books);
        let treasury = records::config(env).treasury;
        token::pay(env, &token, &treasury, amount, Error::TokenError)?;
        FeesWithdrawnEvent {
            token,
            treasury,
            amount,
        }
        .publish(env);
        Ok(amount)
    }

    pub fn pause(env: &Env, admin: Address) -> Result<(), Error> {
        pause::pause(env, admin, Error::Unauthorized)
    }

    pub fn unpause(env: &Env, admin: Address) -> Result<(), Error> {
        pause::unpause(env, admin, Error::Unauthorized)
    }

    pub fn upgrade(env: &Env) {
        upgrade::upgrade(env);
    }

    pub fn is_paused(env: &Env) -> bool {
        pause::is_paused(env)
    }

    pub fn version() -> u32 {
        upgrade::VERSION
    }

    pub fn get_config(env: &Env) -> Config {
        records::config(env)
    }

    /// Stakes, payouts, bonds and fees that the contract must be able to pay.
    pub fn get_owed(env: &Env, token: Address) -> i128 {
        records::load::<Books>(env, &Key::Books(token)).owed
    }

    pub fn get_accrued_fees(env: &Env, token: Address) -> i128 {
        records::load::<Books>(env, &Key::Books(token)).fees
    }
}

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
