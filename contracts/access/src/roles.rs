//! Who holds which role. Each role's members fill the slots `0..count` with no gaps, so that
//! checking, assigning, revoking and paging all take constant work.

use common::access::role;
use common::paging;
use soroban_sdk::{Address, Env, Vec};

use crate::errors::Error;
use crate::events::{RoleAssignedEvent, RoleRevokedEvent};
use crate::storage::{self, Grant, Key};
use crate::types::MemberPage;

pub fn held_since(env: &Env, user: &Address, role: u32) -> Option<u64> {
    if role == role::ADMIN {
        let admin = storage::admin(env);
        return (admin.address == *user).then_some(admin.since);
    }
    storage::read(env, &Key::Grant(role, user.clone())).map(|grant: Grant| grant.since)
}

pub fn held_by(env: &Env, user: &Address) -> Vec<u32> {
    let held = (role::ADMIN..=role::FEED).filter(|role| held_since(env, user, *role).is_some());
    Vec::from_iter(env, held)
}

pub fn members(env: &Env, role: u32, cursor: u32, limit: u32) -> MemberPage {
    let total_count = count(env, role);
    let slots = paging::page(cursor, limit, total_count);
    MemberPage {
        next_cursor: slots.end,
        items: Vec::from_iter(env, slots.map(|slot| member(env, role, slot))),
        total_count,
    }
}

/// Assigning a role again changes nothing: a vault's listing time decides who may allocate to it.
pub fn assign(env: &Env, user: Address, role: u32) -> Result<(), Error> {
    require_assignable(role)?;
    if held_since(env, &user, role).is_some() {
        return Ok(());
    }
    let slot = count(env, role);
    seat(env, &user, role, slot, env.ledger().timestamp());
    storage::write(env, &Key::Count(role), &(slot + 1));
    RoleAssignedEvent { user, role }.publish(env);
    Ok(())
}

pub fn revoke(env: &Env, user: Address, role: u32) -> Result<(), Error> {
    require_assignable(role)?;
    let key = Key::Grant(role, user.clone());
    let vacated: Grant = storage::read(env, &key).ok_or(Error::RoleNotHeld)?;
    let last_slot = count(env, role) - 1;
    if vacated.slot != last_slot {
        let last = member(env, role, last_slot);
        let grant: Grant = storage::require(env, &Key::Grant(role, last.clone()));
        seat(env, &last, role, vacated.slot, grant.since);
    }
    storage::remove(env, &key);
    storage::remove(env, &Key::Member(role, last_slot));
    storage::write(env, &Key::Count(role), &last_slot);
    RoleRevokedEvent { user, role }.publish(env);
    Ok(())
}

fn require_assignable(role: u32) -> Result<(), Error> {
    match role {
        role::ADMIN => Err(Error::AdminByHandoverOnly),
        role::OPERATOR..=role::FEED => Ok(()),
        _ => Err(Error::UnknownRole),
    }
}

fn seat(env: &Env, user: &Address, role: u32, slot: u32, since: u64) {
    storage::write(env, &Key::Grant(role, user.clone()), &Grant { since, slot });
    storage::write(env, &Key::Member(role, slot), user);
}

fn count(env: &Env, role: u32) -> u32 {
    match role {
        role::ADMIN => 1,
        _ => storage::read(env, &Key::Count(role)).unwrap_or(0),
    }
}

fn member(env: &Env, role: u32, slot: u32) -> Address {
    match role {
        role::ADMIN => storage::admin(env).address,
        _ => storage::require(env, &Key::Member(role, slot)),
    }
}
