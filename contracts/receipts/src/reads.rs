use soroban_sdk::{Address, Env, String, contractimpl, contracttype};
use stellar_tokens::non_fungible::Base;

use crate::{Receipts, ReceiptsArgs, ReceiptsClient, commitments, storage};

#[contracttype]
pub struct Receipt {
    pub commitment_id: String,
    pub holder: Address,
    /// The commitment's: "active", "settled" or "early_exit".
    pub status: String,
}

#[contractimpl]
impl Receipts {
    pub fn get_receipt(env: &Env, token_id: u32) -> Receipt {
        let commitment_id = storage::commitment_id(env, token_id);
        Receipt {
            holder: Base::owner_of(env, token_id),
            status: commitments::status(env, &commitment_id),
            commitment_id,
        }
    }
}
