use common::access::PendingUpgrade;
use common::upgrade;
use soroban_sdk::{Address, Env, Vec, contractimpl};

use crate::storage::{self, DEPLOY_LEDGER};
use crate::types::{Governance, MemberPage, Subject, SubjectPage};
use crate::{Access, AccessArgs, AccessClient, hiding, roles, upgrades};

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

    /// True only once both `contract` and this contract are sealed.
    pub fn is_sealed(env: &Env, contract: Address) -> bool {
        upgrades::is_sealed(env, &contract)
    }

    /// Every contract that `seal` was called for, oldest first.
    pub fn get_seals(env: &Env) -> Vec<Address> {
        storage::seals(env)
    }

    pub fn is_hidden(env: &Env, subject: Subject) -> bool {
        hiding::is_hidden(env, &subject)
    }

    pub fn get_hidden(env: &Env, cursor: u32, limit: u32) -> SubjectPage {
        hiding::page(env, cursor, limit)
    }

    pub fn get_deploy_ledger(env: &Env) -> u32 {
        storage::instance::require(env, &DEPLOY_LEDGER)
    }

    pub fn version() -> u32 {
        upgrade::VERSION
    }
}
