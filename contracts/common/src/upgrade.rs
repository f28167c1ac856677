//! Replacing a contract's code after the notice period that `access` keeps.

use soroban_sdk::{BytesN, ContractExecutable, Env, contractevent, contractmeta};

use crate::access;

/// What `version()` answers.
pub const VERSION: u32 = 2;
// The same number, where tools can see a downgrade before it is proposed.
contractmeta!(key = "version", val = "2");

#[contractevent]
pub struct UpgradedEvent {
    pub wasm_hash: BytesN<32>,
}

/// Open to anyone. Fails with `access`'s own error when nothing is proposed or it is too early.
pub fn upgrade(env: &Env) {
    let wasm_hash = access::client(env).take_upgrade(&env.current_contract_address());
    install(env, wasm_hash);
}

/// Checks nothing. Only `access` calls this directly, since it may not re-enter itself.
pub fn install(env: &Env, wasm_hash: BytesN<32>) {
    env.deployer()
        .update_current_contract(ContractExecutable::Wasm(wasm_hash.clone()));
    UpgradedEvent { wasm_hash }.publish(env);
}

pub fn is_pending(env: &Env) -> bool {
    access::client(env)
        .get_pending_upgrade(&env.current_contract_address())
        .is_some()
}
