//! The one admin, and the two-step handover that keeps a mistyped address from taking the role.

use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::{AdminChangedEvent, AdminProposedEvent, HandoverCancelledEvent};
use crate::storage::{self, ADMIN, Admin};

pub fn appoint(env: &Env, address: &Address) {
    let admin = Admin {
        address: address.clone(),
        since: env.ledger().timestamp(),
        successor: None,
    };
    storage::instance::write(env, &ADMIN, &admin);
}

pub fn require_admin(env: &Env, caller: &Address) -> Result<Admin, Error> {
    caller.require_auth();
    let admin = storage::admin(env);
    if admin.address == *caller {
        Ok(admin)
    } else {
        Err(Error::Unauthorized)
    }
}

pub fn propose(env: &Env, mut admin: Admin, new_admin: Address) {
    admin.successor = Some(new_admin.clone());
    storage::instance::write(env, &ADMIN, &admin);
    AdminProposedEvent { new_admin }.publish(env);
}

pub fn cancel(env: &Env, mut admin: Admin) -> Result<(), Error> {
    let new_admin = admin.successor.take().ok_or(Error::NoHandover)?;
    storage::instance::write(env, &ADMIN, &admin);
    HandoverCancelledEvent { new_admin }.publish(env);
    Ok(())
}

pub fn accept(env: &Env, new_admin: Address) -> Result<(), Error> {
    new_admin.require_auth();
    let admin = storage::admin(env);
    if admin.successor.as_ref() != Some(&new_admin) {
        return Err(Error::NoHandover);
    }
    appoint(env, &new_admin);
    AdminChangedEvent {
        old_admin: admin.address,
        new_admin,
    }
    .publish(env);
    Ok(())
}
