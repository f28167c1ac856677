//! What others than the admin do.

use common::access::role;
use common::upgrade;
use soroban_sdk::{Address, BytesN, Env, contractimpl};

use crate::errors::Error;
use crate::types::Subject;
use crate::{Access, AccessArgs, AccessClient, handover, hiding, roles, upgrades};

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

    /// Asks sites to hide a pool or a creator, or to show it again. It changes nothing about money.
    pub fn set_hidden(
        env: &Env,
        operator: Address,
        subject: Subject,
        hidden: bool,
    ) -> Result<(), Error> {
        operator.require_auth();
        roles::held_since(env, &operator, role::OPERATOR).ok_or(Error::NotAnOperator)?;
        hiding::set(env, operator, subject, hidden);
        Ok(())
    }
}
