//! What owners, allocators and anyone else do.

use common::access::{self, role};
use soroban_sdk::{Address, Env, String, contractimpl};

use crate::errors::Error;
use crate::types::{CommitmentRules, Health};
use crate::{
    Commitments, CommitmentsArgs, CommitmentsClient, allocating, closing, creating, fees, health,
    receipts,
};

#[contractimpl]
impl Commitments {
    pub fn create_commitment(
        env: &Env,
        owner: Address,
        amount: i128,
        asset_address: Address,
        rules: CommitmentRules,
    ) -> Result<String, Error> {
        owner.require_auth();
        creating::create(env, owner, amount, asset_address, rules)
    }

    /// Anyone may call, from `expires_at`; it pays the owner.
    pub fn settle(env: &Env, commitment_id: String) -> Result<i128, Error> {
        closing::settle(env, &commitment_id)
    }

    pub fn early_exit(env: &Env, commitment_id: String, caller: Address) -> Result<i128, Error> {
        caller.require_auth();
        closing::early_exit(env, &commitment_id, &caller)
    }

    /// Pays the idle part and leaves vault shares for `collect`.
    pub fn close_without_vaults(
        env: &Env,
        commitment_id: String,
        caller: Address,
    ) -> Result<i128, Error> {
        caller.require_auth();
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
        caller.require_auth();
        closing::exit_without_penalty(env, &commitment_id, &caller, redeem_shares)
    }

    /// Anyone may call, once closed; it pays the owner.
    pub fn collect(env: &Env, commitment_id: String, target_pool: Address) -> Result<i128, Error> {
        closing::collect(env, &commitment_id, target_pool)
    }

    /// Once, while active. From then on whoever holds the receipt is the owner.
    pub fn mint_receipt(env: &Env, commitment_id: String, caller: Address) -> Result<u32, Error> {
        caller.require_auth();
        receipts::mint(env, &commitment_id, caller)
    }

    /// Only `receipts` may call, which it does in every transfer.
    pub fn hand_over(
        env: &Env,
        commitment_id: String,
        from: Address,
        to: Address,
    ) -> Result<(), Error> {
        receipts::hand_over(env, &commitment_id, from, to)
    }

    /// Anyone may call, once the code of `receipts` is uploaded. A second call changes nothing.
    pub fn create_receipts(env: &Env) -> Address {
        receipts::create(env)
    }

    /// Anyone may call, while active. It moves no money.
    pub fn attest(env: &Env, commitment_id: String) -> Result<Health, Error> {
        health::attest(env, &commitment_id)
    }

    pub fn allocate(
        env: &Env,
        caller: Address,
        commitment_id: String,
        target_pool: Address,
        amount: i128,
    ) -> Result<(), Error> {
        access::require_role(env, &caller, role::ALLOCATOR, Error::Unauthorized)?;
        allocating::allocate(env, &commitment_id, target_pool, amount)
    }

    pub fn deallocate(
        env: &Env,
        caller: Address,
        commitment_id: String,
        target_pool: Address,
    ) -> Result<i128, Error> {
        access::require_role(env, &caller, role::ALLOCATOR, Error::Unauthorized)?;
        allocating::deallocate(env, &commitment_id, &target_pool)
    }

    /// Anyone may call; it pays the treasury.
    pub fn withdraw_fees(env: &Env, token: Address) -> Result<i128, Error> {
        fees::withdraw(env, token)
    }
}
