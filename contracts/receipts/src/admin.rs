//! The constructor and upgrades. The admin has no entry point here, and there is no pause.

use common::access;
use soroban_sdk::{Address, Env, contractimpl};

use crate::{Receipts, ReceiptsArgs, ReceiptsClient, metadata, storage};

#[contractimpl]
impl Receipts {
    pub fn __constructor(env: &Env, access: Address, commitments: Address) {
        access::set_address(env, &access);
        storage::set_commitments(env, &commitments);
        metadata::initialize(env);
    }
}

common::upgrade_functions!(Receipts);
