//! The `commitments` contract, as this one sees it.

use soroban_sdk::{Address, Env, String, contractclient, contracttype};

use crate::errors::Error;
use crate::storage;

const ALREADY_SETTLED: u32 = 2;
const INVALID_HOLDER: u32 = 41;

#[contracttype]
pub struct MintedReceipt {
    pub token_id: u32,
    pub first_owner: Address,
    pub status: String,
}

#[allow(dead_code, reason = "the trait exists to generate the client")]
#[contractclient(name = "CommitmentsClient")]
trait Commitments {
    fn hand_over(env: Env, commitment_id: String, from: Address, to: Address);
    fn get_receipt(env: Env, commitment_id: String) -> Option<MintedReceipt>;
}

fn client(env: &Env) -> CommitmentsClient<'_> {
    CommitmentsClient::new(env, &storage::commitments(env))
}

/// Its refusals become this contract's own, since a wallet sees only the number.
pub fn hand_over(env: &Env, token_id: u32, from: &Address, to: &Address) -> Result<(), Error> {
    let refusal = soroban_sdk::Error::from_contract_error;
    match client(env).try_hand_over(&storage::commitment_id(env, token_id), from, to) {
        Ok(_) => Ok(()),
        Err(Ok(error)) if error == refusal(ALREADY_SETTLED) => Err(Error::CommitmentClosed),
        Err(Ok(error)) if error == refusal(INVALID_HOLDER) => Err(Error::InvalidHolder),
        Err(_) => Err(Error::HandOverFailed),
    }
}

pub fn status(env: &Env, commitment_id: &String) -> String {
    let minted = client(env).get_receipt(commitment_id);
    minted.unwrap_or_else(|| storage::no_such_token(env)).status
}
