use common::{paging, pause};
use soroban_sdk::{Address, Env, String, Vec, contractimpl};

use crate::errors::Error;
use crate::storage::received;
use crate::types::{
    Allocation, Commitment, CommitmentPage, Config, Health, MintedReceipt, Overview,
};
use crate::{Commitments, CommitmentsArgs, CommitmentsClient, book, health, storage, vault};

#[contractimpl]
impl Commitments {
    /// Asks each vault what the shares are worth; one that refuses counts at cost.
    pub fn get_commitment(env: &Env, commitment_id: String) -> Result<Commitment, Error> {
        let mut commitment = storage::commitment(env, &commitment_id)?;
        commitment.current_value = commitment
            .allocations
            .iter()
            .map(|held| vault::worth(env, &held.target_pool, held.shares).unwrap_or(held.amount))
            .fold(commitment.idle, i128::saturating_add);
        Ok(commitment)
    }

    /// Up to 50, as stored. Leaves out unknown ids and calls no vault.
    pub fn get_commitments(
        env: &Env,
        commitment_ids: Vec<String>,
    ) -> Result<Vec<Commitment>, Error> {
        if commitment_ids.len() > paging::MAX_PAGE_SIZE {
            return Err(Error::TooManyItems);
        }
        let known = commitment_ids
            .iter()
            .filter_map(|id| storage::commitment(env, &id).ok());
        Ok(Vec::from_iter(env, known))
    }

    /// Those that it made, newest first, and then those that it received. One that it made and
    /// passed on keeps its position but is left out, so a page can be short. Calls no vault.
    pub fn get_owner_commitments(
        env: &Env,
        owner: Address,
        cursor: u32,
        limit: u32,
    ) -> Result<CommitmentPage, Error> {
        let made = storage::count(env, &owner);
        let total_count = made + received::count(env, &owner);
        let positions = paging::page(cursor, limit, total_count);
        let next_cursor = positions.end;
        let mut items = Vec::new(env);
        for position in positions {
            let id = if position < made {
                storage::id_at(env, &owner, made - 1 - position)
            } else {
                received::id_at(env, &owner, total_count - 1 - position)
            };
            let commitment = storage::commitment(env, &id)?;
            if commitment.owner == owner {
                items.push_back(commitment);
            }
        }
        Ok(CommitmentPage {
            items,
            next_cursor,
            total_count,
        })
    }

    pub fn get_allocations(env: &Env, commitment_id: String) -> Result<Vec<Allocation>, Error> {
        Ok(storage::commitment(env, &commitment_id)?.allocations)
    }

    /// What `attest` would record now, with the time of the last record.
    pub fn get_health(env: &Env, commitment_id: String) -> Result<Health, Error> {
        health::assess(env, &storage::commitment(env, &commitment_id)?)
    }

    pub fn get_receipt(env: &Env, commitment_id: String) -> Result<Option<MintedReceipt>, Error> {
        let status = storage::commitment(env, &commitment_id)?.status;
        Ok(
            storage::minted(env, &commitment_id).map(|minted| MintedReceipt {
                token_id: minted.token_id,
                first_owner: minted.first_owner,
                status,
            }),
        )
    }

    pub fn get_receipts_contract(env: &Env) -> Option<Address> {
        storage::receipts(env)
    }

    pub fn get_total_value_locked(env: &Env, asset_address: Address) -> i128 {
        storage::totals(env, &asset_address).value_locked
    }

    /// The settings, and the totals of up to 50 tokens.
    pub fn get_overview(env: &Env, tokens: Vec<Address>) -> Result<Overview, Error> {
        if tokens.len() > paging::MAX_PAGE_SIZE {
            return Err(Error::TooManyItems);
        }
        Ok(Overview {
            config: storage::config(env),
            is_paused: pause::is_paused(env),
            totals: Vec::from_iter(env, tokens.iter().map(|token| storage::totals(env, &token))),
        })
    }

    /// What the contract must hold: idle funds and fees.
    pub fn get_owed(env: &Env, token: Address) -> i128 {
        book::owed(env, &token)
    }

    pub fn get_config(env: &Env) -> Config {
        storage::config(env)
    }
}
