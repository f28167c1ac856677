//! One admin, one list of roles and one queue of upgrades for all the contracts.
#![no_std]

mod admin;
mod errors;
mod events;
mod roles;
mod upgrades;

use common::access::PendingUpgrade;
use common::storage;
use soroban_sdk::{
    Address, BytesN, Env, Symbol, Vec, contract, contractimpl, contracttype, symbol_short,
};

use errors::Error;
use events::InitEvent;
use roles::MemberPage;
use upgrades::UpgradeProposal;

// The first ledger of a deployment, where an indexer must begin.
const DEPLOY_LEDGER: Symbol = symbol_short!("deployed");

#[contracttype]
pub struct Governance {
    pub admin: Address,
    pub pending_admin: Option<Address>,
    pub upgrade_delay: u64,
    pub pending_upgrades: Vec<UpgradeProposal>,
}

#[contract]
pub struct Access;

#[contractimpl]
impl Access {
    pub fn __constructor(env: Env, admin: Address, upgrade_delay: u64) -> Result<(), Error> {
        upgrades::initialize(&env, upgrade_delay)?;
        admin::appoint(&env, &admin);
        storage::instance::write(&env, &DEPLOY_LEDGER, &env.ledger().sequence());
        InitEvent {
            admin,
            upgrade_delay,
        }
        .publish(&env);
        Ok(())
    }

    pub fn has_role(env: Env, user: Address, role: u32) -> bool {
        roles::held_since(&env, &user, role).is_some()
    }

    pub fn get_role_since(env: Env, user: Address, role: u32) -> Option<u64> {
        roles::held_since(&env, &user, role)
    }

    pub fn get_roles(env: Env, user: Address) -> Vec<u32> {
        roles::held_by(&env, &user)
    }

    pub fn get_role_members(env: Env, role: u32, cursor: u32, limit: u32) -> MemberPage {
        roles::members(&env, role, cursor, limit)
    }

    pub fn assign_role(env: Env, admin: Address, user: Address, role: u32) -> Result<(), Error> {
        admin::require(&env, &admin)?;
        roles::assign(&env, user, role)
    }

    pub fn revoke_role(env: Env, admin: Address, user: Address, role: u32) -> Result<(), Error> {
        admin::require(&env, &admin)?;
        roles::revoke(&env, user, role)
    }

    pub fn get_admin(env: Env) -> Address {
        admin::read(&env).address
    }

    pub fn propose_admin(env: Env, admin: Address, new_admin: Address) -> Result<(), Error> {
        admin::propose(&env, admin::require(&env, &admin)?, new_admin);
        Ok(())
    }

    pub fn cancel_handover(env: Env, admin: Address) -> Result<(), Error> {
        admin::cancel_handover(&env, admin::require(&env, &admin)?)
    }

    pub fn accept_admin(env: Env, new_admin: Address) -> Result<(), Error> {
        admin::accept(&env, new_admin)
    }

    pub fn get_governance(env: Env) -> Governance {
        let admin = admin::read(&env);
        let upgrades = upgrades::read(&env);
        Governance {
            admin: admin.address,
            pending_admin: admin.successor,
            upgrade_delay: upgrades.delay,
            pending_upgrades: upgrades.pending,
        }
    }

    pub fn propose_upgrade(
        env: Env,
        admin: Address,
        contract: Address,
        wasm_hash: BytesN<32>,
    ) -> Result<(), Error> {
        admin::require(&env, &admin)?;
        upgrades::propose(&env, contract, wasm_hash)
    }

    pub fn cancel_upgrade(env: Env, admin: Address, contract: Address) -> Result<(), Error> {
        admin::require(&env, &admin)?;
        upgrades::cancel(&env, contract)
    }

    pub fn get_pending_upgrade(env: Env, contract: Address) -> Option<PendingUpgrade> {
        upgrades::pending(&env, &contract)
    }

    /// Called by a contract's own `upgrade`.
    pub fn take_upgrade(env: Env, contract: Address) -> Result<BytesN<32>, Error> {
        contract.require_auth();
        upgrades::take(&env, contract)
    }

    pub fn upgrade(env: Env) -> Result<(), Error> {
        let wasm_hash = upgrades::take(&env, env.current_contract_address())?;
        common::upgrade::install(&env, wasm_hash);
        Ok(())
    }

    pub fn get_deploy_ledger(env: Env) -> u32 {
        storage::instance::require(&env, &DEPLOY_LEDGER)
    }

    pub fn version() -> u32 {
        common::upgrade::VERSION
    }
}
