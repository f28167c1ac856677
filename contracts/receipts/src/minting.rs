use soroban_sdk::{Address, Env, String, contractimpl};
use stellar_tokens::non_fungible::Base;

use crate::{Receipts, ReceiptsArgs, ReceiptsClient, storage};

#[contractimpl]
impl Receipts {
    /// Only `commitments` may call. An owner uses its `mint_receipt`.
    pub fn mint(env: &Env, to: Address, commitment_id: String) -> u32 {
        storage::commitments(env).require_auth();
        let token_id = free_token_id(env, &commitment_id);
        storage::set_commitment_id(env, token_id, &commitment_id);
        Base::mint_with_id(env, &to, token_id);
        storage::keep_holding_alive(env, token_id);
        token_id
    }
}

/// Drawn from the commitment. With a counter, all but one of the mints in a ledger would fail,
/// having declared the entries of the same number.
fn free_token_id(env: &Env, commitment_id: &String) -> u32 {
    let [a, b, c, d, ..] = env.crypto().sha256(&commitment_id.to_bytes()).to_array();
    let mut token_id = u32::from_be_bytes([a, b, c, d]);
    while storage::is_taken(env, token_id) {
        token_id = token_id.wrapping_add(1);
    }
    token_id
}
