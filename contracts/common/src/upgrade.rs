//! Replacing a contract's code after the notice period that `access` keeps.

use soroban_sdk::{BytesN, ContractExecutable, Env, contractevent, contractmeta};

use crate::access;

/// The Wasm's metadata states it too, so that a downgrade is seen before it is proposed.
macro_rules! version {
    ($number:tt) => {
        /// What `version()` answers.
        pub const VERSION: u32 = $number;
        contractmeta!(key = "version", val = stringify!($number));
    };
}

#[cfg(not(feature = "rehearsal"))]
version!(1);
#[cfg(feature = "rehearsal")]
version!(2);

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
