//! The pause switch. Each contract decides what it stops; no way out may depend on it.

use soroban_sdk::{Address, Env, Symbol, contractevent, symbol_short};

use crate::{access, storage};

const PAUSED: Symbol = symbol_short!("paused");

#[contractevent]
pub struct PauseEvent {
    pub admin: Address,
}

#[contractevent]
pub struct UnpauseEvent {
    pub admin: Address,
}

pub fn is_paused(env: &Env) -> bool {
    storage::instance::read(env, &PAUSED).unwrap_or(false)
}

pub fn require_not_paused<E>(env: &Env, paused: E) -> Result<(), E> {
    if is_paused(env) { Err(paused) } else { Ok(()) }
}

pub fn pause<E>(env: &Env, admin: Address, denied: E) -> Result<(), E> {
    access::require_admin(env, &admin, denied)?;
    storage::instance::write(env, &PAUSED, &true);
    PauseEvent { admin }.publish(env);
    Ok(())
}

pub fn unpause<E>(env: &Env, admin: Address, denied: E) -> Result<(), E> {
    access::require_admin(env, &admin, denied)?;
    storage::instance::write(env, &PAUSED, &false);
    UnpauseEvent { admin }.publish(env);
    Ok(())
}
