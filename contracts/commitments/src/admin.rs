use common::{access, pause, token, upgrade};
use soroban_sdk::{Address, Env, contractimpl};

use crate::{
    Commitments, CommitmentsArgs, CommitmentsClient,
    errors::Error,
    events::{ConfigEvent, FeesWithdrawnEvent},
    store,
    types::Config,
};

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
        configure(env, treasury, store::config(env).yield_fee_bps)
    }

    /// For new commitments only.
    pub fn set_yield_fee(env: &Env, admin: Address, yield_fee_bps: u32) -> Result<(), Error> {
        access::require_admin(env, &admin, Error::Unauthorized)?;
        configure(env, store::config(env).treasury, yield_fee_bps)
    }

    /// Anyone may call; it pays the treasury.
    pub fn withdraw_fees(env: &Env, token: Address) -> Result<i128, Error> {
        // Without this, anyone could have the contract call an address of their choosing.
        if !store::has_totals(env, &token) {
            return Ok(0);
        }
        let mut totals = store::totals(env, &token);
        let amount = core::mem::take(&mut totals.fees);
        let treasury = store::config(env).treasury;
        store::set_totals(env, &token, &totals);
        token::pay(env, &token, &treasury, amount, Error::TransferFailed)?;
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
}

fn configure(env: &Env, treasury: Address, yield_fee_bps: u32) -> Result<(), Error> {
    if yield_fee_bps > MAX_YIELD_FEE_BPS {
        return Err(Error::YieldFeeTooHigh);
    }
    if treasury == env.current_contract_address() {
        return Err(Error::InvalidTreasury);
    }
    store::set_config(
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
