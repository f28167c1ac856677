use common::access::PendingUpgrade;
use common::upgrade;
use soroban_sdk::{Address, Env, Vec, contractimpl};

use crate::storage::{self, DEPLOY_LEDGER};
use crate::types::{Governance, MemberPage};
use crate::{Access, AccessArgs, AccessClient, roles, upgrades};

#[contractimpl]
impl Access {
    pub fn has_role(env: &Env, user: Address, role: u32) -> bool {
        roles::held_since(env, &user, role).is_some()
    }

    pub fn get_role_since(env: &Env, user: Address, role: u32) -> Option<u64> {
        roles::held_since(env, &user, role)
    }

    pub fn get_roles(env: &Env, user: Address) -> Vec<u32> {
        roles::held_by(env, &user)
    }

    pub fn get_role_members(env: &Env, role: u32, cursor: u32, limit: u32) -> MemberPage {
        roles::members(env, role, cursor, limit)
    }

    pub fn get_admin(env: &Env) -> Address {
        storage::admin(env).address
    }

    pub fn get_governance(env: &Env) -> Governance {
        let admin = storage::admin(env);
        let upgrades = storage::upgrades(env);
        Governance {
            admin: admin.address,
            pending_admin: admin.successor,
            upgrade_delay: upgrades.delay,
            pending_upgrades: upgrades.pending,
        }
    }

    pub fn get_pending_upgrade(env: &Env, contract: Address) -> Option<PendingUpgrade> {
        upgrades::pending(env, &contract)
    }

    pub fn get_deploy_ledger(env: &Env) -> u32 {
        storage::instance::require(env, &DEPLOY_LEDGER)
    }

    pub fn version() -> u32 {
        upgrade::VERSION
    }
}
