//! OpenZeppelin's token, except that a transfer also hands over the commitment, or fails whole.

use soroban_sdk::{Address, Env, String, contractimpl, panic_with_error};
use stellar_tokens::non_fungible::{Base, Compose, NonFungibleToken};

use crate::{Receipts, ReceiptsArgs, ReceiptsClient, commitments, metadata, storage};

#[contractimpl(contracttrait)]
impl NonFungibleToken for Receipts {
    type ContractType = Compose<(Base,)>;

    fn transfer(env: &Env, from: Address, to: Address, token_id: u32) {
        Base::transfer(env, &from, &to, token_id);
        hand_over(env, &from, &to, token_id);
    }

    fn transfer_from(env: &Env, spender: Address, from: Address, to: Address, token_id: u32) {
        Base::transfer_from(env, &spender, &from, &to, token_id);
        hand_over(env, &from, &to, token_id);
    }

    fn token_uri(env: &Env, token_id: u32) -> String {
        let id = storage::commitment_id(env, token_id);
        metadata::uri(env, &id, &commitments::status(env, &id))
    }
}

fn hand_over(env: &Env, from: &Address, to: &Address, token_id: u32) {
    if let Err(error) = commitments::hand_over(env, token_id, from, to) {
        panic_with_error!(env, error);
    }
    storage::keep_holding_alive(env, token_id);
}
