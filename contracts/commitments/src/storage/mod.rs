//! Every storage key and stored record.

mod entry;
pub mod received;

use common::{packed, packed_record};
use soroban_sdk::xdr::ToXdr;
use soroban_sdk::{Address, Env, String, contracttype};

use self::entry::Entry;
use crate::errors::Error;
use crate::types::{Commitment, Config, TokenTotals};

pub use common::storage::*;

const ID_LENGTH: usize = 64;

#[contracttype]
enum Key {
    Config,
    Commitment(String),
    /// How many commitments an owner has made. Their ids follow from it, so no list is stored.
    Count(Address),
    Totals(Address),
    Receipts,
    Minted(String),
    ReceivedCount(Address),
    Received(Address, u32),
    AttestedAt(String),
}

/// A commitment's receipt. No way out reads it.
#[contracttype]
pub struct Minted {
    pub token_id: u32,
    pub first_owner: Address,
    /// In the holder's `received` list. It means nothing while the first owner is the holder.
    pub place: u32,
}

packed!(struct Minted { token_id, first_owner, place });
packed_record!(Minted);

impl Plain for Config {}

packed!(struct TokenTotals { value_locked, idle, fees });
packed_record!(TokenTotals);

pub fn config(env: &Env) -> Config {
    instance::require(env, &Key::Config)
}

pub fn set_config(env: &Env, config: &Config) {
    instance::write(env, &Key::Config, config);
}

pub fn totals(env: &Env, token: &Address) -> TokenTotals {
    read(env, &Key::Totals(token.clone())).unwrap_or_default()
}

pub fn has_totals(env: &Env, token: &Address) -> bool {
    has(env, &Key::Totals(token.clone()))
}

pub fn set_totals(env: &Env, token: &Address, totals: &TokenTotals) {
    write(env, &Key::Totals(token.clone()), totals);
}

pub fn count(env: &Env, owner: &Address) -> u32 {
    read(env, &Key::Count(owner.clone())).unwrap_or(0)
}

/// SHA-256, in hexadecimal, of the XDR of `(owner, index)`.
pub fn id_at(env: &Env, owner: &Address, index: u32) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let hash = env.crypto().sha256(&(owner.clone(), index).to_xdr(env));
    let mut id = [0; ID_LENGTH];
    for (pair, byte) in id.chunks_exact_mut(2).zip(hash.to_array()) {
        pair[0] = DIGITS[usize::from(byte >> 4)];
        pair[1] = DIGITS[usize::from(byte & 0xf)];
    }
    String::from_bytes(env, &id)
}

pub fn take_next_id(env: &Env, owner: &Address) -> Result<String, Error> {
    let index = count(env, owner);
    let next = index.checked_add(1).ok_or(Error::Overflow)?;
    write(env, &Key::Count(owner.clone()), &next);
    Ok(id_at(env, owner, index))
}

pub fn commitment(env: &Env, id: &String) -> Result<Commitment, Error> {
    Ok(entry(env, id)?.into_commitment(env, id.clone()))
}

pub fn entry(env: &Env, id: &String) -> Result<Entry, Error> {
    if id.len() as usize != ID_LENGTH {
        return Err(Error::NotFound);
    }
    read(env, &Key::Commitment(id.clone())).ok_or(Error::NotFound)
}

pub fn set_commitment(env: &Env, commitment: Commitment, has_receipt: bool) {
    let key = Key::Commitment(commitment.commitment_id.clone());
    write(env, &key, &Entry::new(commitment, has_receipt));
}

pub fn receipts(env: &Env) -> Option<Address> {
    instance::read(env, &Key::Receipts)
}

pub fn set_receipts(env: &Env, receipts: &Address) {
    instance::write(env, &Key::Receipts, receipts);
}

pub fn minted(env: &Env, id: &String) -> Option<Minted> {
    read(env, &Key::Minted(id.clone()))
}

pub fn set_minted(env: &Env, id: &String, minted: &Minted) {
    write(env, &Key::Minted(id.clone()), minted);
}

pub fn attested_at(env: &Env, id: &String) -> Option<u64> {
    read(env, &Key::AttestedAt(id.clone()))
}

pub fn set_attested_at(env: &Env, id: &String, time: u64) {
    write(env, &Key::AttestedAt(id.clone()), &time);
}
