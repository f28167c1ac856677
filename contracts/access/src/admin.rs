//! The constructor, and what only the admin may do.

use soroban_sdk::{Address, BytesN, Env, contractimpl};

use crate::errors::Error;
use crate::events::InitEvent;
use crate::storage::{self, DEPLOY_LEDGER};
use crate::{Access, AccessArgs, AccessClient, handover, roles, upgrades};

#[contractimpl]
impl Access {
    pub fn __constructor(env: &Env, admin: Address, upgrade_delay: u64) -> Result<(), Error> {
        upgrades::initialize(env, upgrade_delay)?;
        handover::appoint(env, &admin);
        storage::instance::write(env, &DEPLOY_LEDGER, &env.ledger().sequence());
        InitEvent {
            admin,
            upgrade_delay,
        }
        .publish(env);
        Ok(())
    }

    pub fn assign_role(env: &Env, admin: Address, user: Address, role: u32) -> Result<(), Error> {
        handover::require_admin(env, &admin)?;
        roles::assign(env, user, role)
    }

    pub fn revoke_role(env: &Env, admin: Address, user: Address, role: u32) -> Result<(), Error> {
        handover::require_admin(env, &admin)?;
        roles::revoke(env, user, role)
    }

    pub fn propose_admin(env: &Env, admin: Address, new_admin: Address) -> Result<(), Error> {
        handover::propose(env, handover::require_admin(env, &admin)?, new_admin);
        Ok(())
    }

    pub fn cancel_handover(env: &Env, admin: Address) -> Result<(), Error> {
        handover::cancel(env, handover::require_admin(env, &admin)?)
    }

    pub fn propose_upgrade(
        env: &Env,
        admin: Address,
        contract: Address,
        wasm_hash: BytesN<32>,
    ) -> Result<(), Error> {
        handover::require_admin(env, &admin)?;
        upgrades::propose(env, contract, wasm_hash)
    }

    pub fn cancel_upgrade(env: &Env, admin: Address, contract: Address) -> Result<(), Error> {
        handover::require_admin(env, &admin)?;
        upgrades::cancel(env, contract)
    }

    /// Gives up upgrades of `contract` for good, and withdraws one that is pending.
    pub fn seal(env: &Env, admin: Address, contract: Address) -> Result<(), Error> {
        handover::require_admin(env, &admin)?;
        upgrades::seal(env, contract)
    }
}
