//! Time-locked commitments. Allocators may put part of one to work in vaults, but the owner's floor
//! never leaves this contract, so no allocator or vault can lose it.
#![no_std]

mod admin;
mod allocation;
mod book;
mod closing;
mod create;
mod errors;
mod events;
mod reads;
mod store;
mod terms;
mod types;
mod vault;

use soroban_sdk::{Address, Env, String, contract, contractimpl};

use crate::{errors::Error, types::CommitmentRules};

#[contract]
pub struct Commitments;

#[contractimpl]
impl Commitments {
    pub fn create_commitment(
        env: &Env,
        owner: Address,
        amount: i128,
        asset_address: Address,
        rules: CommitmentRules,
    ) -> Result<String, Error> {
        create::create(env, owner, amount, asset_address, rules)
    }

    /// Anyone may call, from `expires_at`; it pays the owner.
    pub fn settle(env: &Env, commitment_id: String) -> Result<i128, Error> {
        closing::settle(env, &commitment_id)
    }

    pub fn early_exit(env: &Env, commitment_id: String, caller: Address) -> Result<i128, Error> {
        closing::early_exit(env, &commitment_id, &caller)
    }

    /// Pays the idle part and leaves vault shares for `collect`.
    pub fn close_without_vaults(
        env: &Env,
        commitment_id: String,
        caller: Address,
    ) -> Result<i128, Error> {
        closing::close_without_vaults(env, &commitment_id, &caller)
    }

    /// As `early_exit` or, without `redeem_shares`, `close_without_vaults`, but refuses rather than
    /// charge a penalty. A waiver can end between simulation and ledger.
    pub fn exit_without_penalty(
        env: &Env,
        commitment_id: String,
        caller: Address,
        redeem_shares: bool,
    ) -> Result<i128, Error> {
        closing::exit_without_penalty(env, &commitment_id, &caller, redeem_shares)
    }

    /// Anyone may call, once closed; it pays the owner.
    pub fn collect(env: &Env, commitment_id: String, target_pool: Address) -> Result<i128, Error> {
        closing::collect(env, &commitment_id, target_pool)
    }

    pub fn allocate(
        env: &Env,
        caller: Address,
        commitment_id: String,
        target_pool: Address,
        amount: i128,
    ) -> Result<(), Error> {
        allocation::allocate(env, &caller, &commitment_id, target_pool, amount)
    }

    pub fn deallocate(
        env: &Env,
        caller: Address,
        commitment_id: String,
        target_pool: Address,
    ) -> Result<i128, Error> {
        allocation::deallocate(env, &caller, &commitment_id, &target_pool)
    }
}
