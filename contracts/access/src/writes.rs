//! What others than the admin do.

use common::upgrade;
use soroban_sdk::{Address, BytesN, Env, contractimpl};

use crate::errors::Error;
use crate::{Access, AccessArgs, AccessClient, handover, upgrades};

#[contractimpl]
impl Access {
    pub fn accept_admin(env: &Env, new_admin: Address) -> Result<(), Error> {
        handover::accept(env, new_admin)
    }

    /// Called by a contract's own `upgrade`.
    pub fn take_upgrade(env: &Env, contract: Address) -> Result<BytesN<32>, Error> {
        contract.require_auth();
        upgrades::take(env, contract)
    }

    pub fn upgrade(env: &Env) -> Result<(), Error> {
        let wasm_hash = upgrades::take(env, env.current_contract_address())?;
        upgrade::install(env, wasm_hash);
        Ok(())
    }
}
