//! The constructor, and what only the admin may do.

use common::access;
use soroban_sdk::{Address, Env, contractimpl};

use crate::errors::Error;
use crate::events::ConfigEvent;
use crate::types::Config;
use crate::{Commitments, CommitmentsArgs, CommitmentsClient, storage};

const MAX_YIELD_FEE_BPS: u32 = 2_000;

#[contractimpl]
impl Commitments {
    pub fn __constructor(
        env: &Env,
        access: Address,
        treasury: Address,
        yield_fee_bps: u32,
    ) -> Result<(), Error> {
        access::set_address(env, &access);
        configure(env, treasury, yield_fee_bps)
    }

    pub fn set_treasury(env: &Env, admin: Address, treasury: Address) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        configure(env, treasury, storage::config(env).yield_fee_bps)
    }

    /// For new commitments only.
    pub fn set_yield_fee(env: &Env, admin: Address, yield_fee_bps: u32) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        configure(env, storage::config(env).treasury, yield_fee_bps)
    }
}

common::pause_functions!(Commitments);
common::upgrade_functions!(Commitments);

fn configure(env: &Env, treasury: Address, yield_fee_bps: u32) -> Result<(), Error> {
    if yield_fee_bps > MAX_YIELD_FEE_BPS {
        return Err(Error::YieldFeeTooHigh);
    }
    if treasury == env.current_contract_address() {
        return Err(Error::InvalidTreasury);
    }
    storage::set_config(
        env,
        &Config {
            treasury: treasury.clone(),
            yield_fee_bps,
        },
    );
    ConfigEvent {
        treasury,
        yield_fee_bps,
    }
    .publish(env);
    Ok(())
}
